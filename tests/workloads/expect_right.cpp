#include "tests/workloads/expect_right.hpp"

#include <gtest/gtest.h>

#include "experiments/harness/point.hpp"

namespace residua::bench {

void expect_right(const std::string& name, const std::map<std::string, std::string>& values,
                  const Names& refusing) {
  const Workload& workload = find_workload(name);
  const Point point = checked_point(workload, {values});
  const Context context = {static_cast<int>(point.integer("threads"))};
  std::size_t checked = 0;
  for (const Implementation& each : workload.implementations) {
    if ((each.role != Implementation::Role::baseline && each.name != "residua") || !each.prepare) {
      continue;
    }
    SCOPED_TRACE(each.name + " at " + describe_point(names_of(workload.parameters), point));
    Random random(1);
    if (contains(refusing, each.name)) {
      EXPECT_THROW(each.prepare(point, random, context), Unsupported);
      continue;
    }
    const Trial trial = each.prepare(point, random, context);
    trial.run();
    trial.run();
    EXPECT_TRUE(trial.verify(2));
    ++checked;
  }
  EXPECT_GT(checked, 0U);
}

}  // namespace residua::bench
