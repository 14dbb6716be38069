#include "experiments/harness/measure/worker.hpp"

#include <fmt/format.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <cstdlib>
#include <iostream>
#include <optional>

#include "experiments/harness/measure/timing.hpp"
#include "experiments/harness/point.hpp"
#include "experiments/harness/registry.hpp"
#include "experiments/harness/system/files.hpp"
#include "experiments/harness/system/machine.hpp"
#include "residua/bench.hpp"
#include "residua/core/error.hpp"

namespace residua::bench {
namespace {

Reply refusal(Status status, const std::string& note) {
  return {.status = status_name(status), .note = note};
}

class Worker {
 public:
  Reply answer(const Request& request) {
    if (request.version != protocol_version) {
      throw Error(fmt::format("this build speaks version {} of the workers' protocol, not {}",
                              protocol_version, request.version));
    }
    if (request.action == "greet") {
      return {};
    }
    if (request.action == "prepare") {
      return prepare(request);
    }
    if (request.action == "time" && trial_.run) {
      return time(request);
    }
    if (request.action == "verify" && runs_ > 0) {
      return verify();
    }
    throw Error("the request '" + request.action + "' is unknown or out of order");
  }

 private:
  Reply prepare(const Request& request) {
    const Implementation* implementation = nullptr;
    try {
      workload_ = &find_workload(request.workload);
      implementation = &find_implementation(*workload_, request.implementation);
      point_ = checked_point(*workload_, {request.point});
    } catch (const InvalidInput& error) {
      return {.status = absent_status, .note = error.what()};
    }
    if (!implementation->prepare) {
      return refusal(Status::unavailable, "its library was not found at build time");
    }
    context_.threads = static_cast<int>(point_.integer("threads"));
    random_.emplace(request.seed);
    trial_ = implementation->prepare(point_, *random_, context_);
    reset_peak_memory();
    return {};
  }

  Reply time(const Request& request) {
    Recorder recorder(*workload_, context_.threads);
    context_.observer = request.observe ? &recorder : nullptr;
    Timing timing = time_calls(trial_.run, request.iterations);
    context_.observer = nullptr;
    const bool is_first = runs_ == 0;
    runs_ += request.iterations;
    timing += recorder.timing();
    return {.timing = timing, .peak_bytes = is_first ? peak_memory_bytes() : 0};
  }

  Reply verify() {
    // Read only once, since what the check allocates would count from then on.
    if (peak_bytes_ == 0) {
      peak_bytes_ = peak_memory_bytes();
      data_bytes_ = trial_.data_bytes ? trial_.data_bytes() : 0;
    }
    damage_if_asked();
    return trial_.verify(runs_) ? Reply{.peak_bytes = peak_bytes_, .data_bytes = data_bytes_}
                                : refusal(Status::wrong, "the answer failed its check");
  }

  /// Shows that a verifier can fail: with RESIDUA_DAMAGE, every row must come out `wrong`.
  void damage_if_asked() const {
    const char* const where = std::getenv("RESIDUA_DAMAGE");
    if (where == nullptr || *where == '\0') {
      return;
    }
    if (!trial_.damage || !contains({"first", "last"}, where)) {
      throw Error("RESIDUA_DAMAGE must be first or last, and serves only Residua's own workloads");
    }
    trial_.damage(std::string_view(where) == "first" ? Damage::first : Damage::last);
  }

  const Workload* workload_ = nullptr;
  Point point_;
  std::optional<Random> random_;
  Context context_;
  Trial trial_;
  std::size_t runs_ = 0;
  std::uint64_t peak_bytes_ = 0;
  double data_bytes_ = 0;
};

Reply answer_or_refuse(Worker& worker, const std::string& line) {
  try {
    return worker.answer(decode_request(line));
  } catch (const Unsupported& error) {
    return refusal(Status::unsupported, error.what());
  } catch (const std::bad_alloc&) {
    return refusal(Status::crashed, "out of memory");
  } catch (const std::exception& error) {
    return refusal(Status::crashed, std::string("exception: ") + error.what());
  } catch (...) {
    return refusal(Status::crashed, "an exception that is no std::exception");
  }
}

}  // namespace

void serve_requests() {
  prctl(PR_SET_NAME, "residua-worker");
  volunteer_for_out_of_memory();
  // What a library prints must not mix with the replies.
  const Descriptor replies(dup(STDOUT_FILENO));
  dup2(STDERR_FILENO, STDOUT_FILENO);

  Worker worker;
  for (std::string line; std::getline(std::cin, line);) {
    const Reply reply = answer_or_refuse(worker, line);
    if (!write_all(replies.get(), encode(reply)) || reply.status != status_name(Status::ok)) {
      return;
    }
  }
}

}  // namespace residua::bench
