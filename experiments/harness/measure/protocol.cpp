#include "experiments/harness/measure/protocol.hpp"

#include <nlohmann/json.hpp>

namespace residua::bench {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Request, action, version, workload, implementation,
                                                point, seed, iterations, observe)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Timing, iterations, seconds, cpu_seconds,
                                                parallel_saving, reports, phases, counters)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Reply, status, note, timing, peak_bytes)

namespace {

std::string line_of(const nlohmann::json& message) {
  return message.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

}  // namespace

Timing& Timing::operator+=(const Timing& other) {
  iterations += other.iterations;
  seconds += other.seconds;
  cpu_seconds += other.cpu_seconds;
  parallel_saving += other.parallel_saving;
  reports += other.reports;
  for (const auto& [name, value] : other.phases) {
    phases[name] += value;
  }
  for (const auto& [name, value] : other.counters) {
    counters[name] = value;
  }
  return *this;
}

std::string encode(const Request& request) {
  return line_of(request);
}

std::string encode(const Reply& reply) {
  return line_of(reply);
}

Request decode_request(const std::string& line) {
  return nlohmann::json::parse(line).get<Request>();
}

Reply decode_reply(const std::string& line) {
  return nlohmann::json::parse(line).get<Reply>();
}

}  // namespace residua::bench
