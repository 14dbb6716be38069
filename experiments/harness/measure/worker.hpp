#pragma once

namespace residua::bench {

/// Answers the requests on standard input, until it ends or one of them fails.
void serve_requests();

}  // namespace residua::bench
