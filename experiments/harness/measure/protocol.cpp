#include "experiments/harness/measure/protocol.hpp"

#include <nlohmann/json.hpp>

namespace residua::bench {
namespace {

using Json = nlohmann::json;

/// Calls `visit(path, member)` for each field.
template <class Visit>
void visit_fields(Request& request, const Visit& visit) {
  visit("/action", request.action);
  visit("/version", request.version);
  visit("/workload", request.workload);
  visit("/implementation", request.implementation);
  visit("/point", request.point);
  visit("/seed", request.seed);
  visit("/iterations", request.iterations);
  visit("/observe", request.observe);
}

template <class Visit>
void visit_fields(Reply& reply, const Visit& visit) {
  visit("/status", reply.status);
  visit("/note", reply.note);
  visit("/peak_bytes", reply.peak_bytes);
  visit("/data_bytes", reply.data_bytes);
  visit("/timing/iterations", reply.timing.iterations);
  visit("/timing/seconds", reply.timing.seconds);
  visit("/timing/cpu_seconds", reply.timing.cpu_seconds);
  visit("/timing/parallel_saving", reply.timing.parallel_saving);
  visit("/timing/reports", reply.timing.reports);
  visit("/timing/phases", reply.timing.phases);
  visit("/timing/counters", reply.timing.counters);
}

template <class Message>
std::string line_of(Message message) {
  Json json;
  visit_fields(message, [&](const char* path, const auto& value) {
    json[Json::json_pointer(path)] = value;
  });
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

template <class Message>
Message message_of(const Json& json) {
  Message message;
  visit_fields(message, [&](const char* path, auto& value) {
    value = json.value(Json::json_pointer(path), value);
  });
  return message;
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
  return message_of<Request>(Json::parse(line));
}

std::optional<Reply> decode_reply(const std::string& line) {
  for (std::size_t start = line.find('{'); start != line.npos; start = line.find('{', start + 1)) {
    const Json json = Json::parse(line.substr(start), nullptr, /*allow_exceptions=*/false);
    if (json.contains("status") && json.contains("timing")) {
      return message_of<Reply>(json);
    }
  }
  return std::nullopt;
}

}  // namespace residua::bench
