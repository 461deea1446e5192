// A new file that is written under a temporary name, so that its own is never a part of it.
#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

namespace haccle {

// It is removed unless it is published, also when a signal ends the process.
class Draft {
 public:
  // Refuses a target that exists.
  Draft(std::string target, mode_t mode);
  Draft(const Draft&) = delete;
  ~Draft();

  const std::string& name() const { return name_; }
  const std::string& target() const { return target_; }

  // Syncs them, and gives all their targets' names or none. Nothing is overwritten.
  static void publish(const std::vector<Draft*>& drafts);

 private:
  std::string target_;
  std::string name_;
  int descriptor_;
};

}  // namespace haccle
