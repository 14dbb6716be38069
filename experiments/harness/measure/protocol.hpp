#pragma once

#include <cstdint>
#include <string>

#include "experiments/harness/sample.hpp"

/// What a worker is asked and what it replies, as one line of JSON each. The gate speaks to workers
/// of older builds: a missing field has its default and an unknown one is ignored, so fields may be
/// added, and any other change needs a new version.
namespace residua::bench {

inline constexpr int protocol_version = 1;

struct Request {
  /// "prepare" once, then "time" and "verify" in any order. "greet" only asks for a reply.
  std::string action;
  int version = protocol_version;

  // For "prepare". The worker adds the point's defaults.
  std::string workload = {};
  std::string implementation = {};
  std::map<std::string, std::string> point = {};
  std::uint64_t seed = 0;

  // For "time".
  std::uint64_t iterations = 1;
  bool observe = false;
};

/// Times, phases and the number of reports are sums over all iterations.
struct Timing {
  std::uint64_t iterations = 0;
  double seconds = 0;
  double cpu_seconds = 0;
  /// What a core for each thread would save on the rounds, had they run on one.
  double parallel_saving = 0;
  std::uint64_t reports = 0;
  NamedValues phases = {};
  NamedValues counters = {};

  Timing& operator+=(const Timing& other);
};

struct Reply {
  /// The name of a Status, or `absent_status`. After any but "ok" the worker ends.
  std::string status = "ok";
  std::string note = {};
  Timing timing = {};
  std::uint64_t peak_bytes = 0;
  double data_bytes = 0;
};

/// The worker's build lacks the workload, the implementation, or a parameter or value of the point.
inline constexpr const char* absent_status = "absent";

std::string encode(const Request& request);
std::string encode(const Reply& reply);
Request decode_request(const std::string& line);
/// Nothing for a line that ends in no reply, such as one that a user's `main` has printed.
std::optional<Reply> decode_reply(const std::string& line);

}  // namespace residua::bench
