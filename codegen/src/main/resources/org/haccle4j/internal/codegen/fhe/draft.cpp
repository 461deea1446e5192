#include "draft.hpp"

#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "binary.hpp"

namespace haccle {
namespace {

// The names of the drafts, for the signal handler. No role has more at once.
std::atomic<const char*> open_drafts[2];

void remove_drafts_and_end(int number) {
  for (auto& draft : open_drafts) {
    if (const char* name = draft) unlink(name);
  }
  signal(number, SIG_DFL);
  raise(number);
}

void remove_drafts_on_signals() {
  for (int number : {SIGTERM, SIGINT, SIGQUIT}) signal(number, remove_drafts_and_end);
  if (signal(SIGHUP, remove_drafts_and_end) == SIG_IGN) signal(SIGHUP, SIG_IGN);  // Under nohup.
  signal(SIGXFSZ, SIG_IGN);  // The write fails instead.
}

bool replace_draft(const char* before, const char* after) {
  for (auto& draft : open_drafts) {
    if (const char* expected = before; draft.compare_exchange_strong(expected, after)) return true;
  }
  return false;
}

class SignalsHeld {
 public:
  SignalsHeld() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_;
};

BadInput cannot_create(const std::string& path, int error) {
  return BadInput("Cannot create " + path + ": " + std::strerror(error) + ".");
}

bool name_is_taken(const std::string& path) {
  struct stat status;
  return lstat(path.c_str(), &status) == 0;
}

// The error, or 0. Some file systems have no links, such as those of memory sticks.
int give_name(const std::string& draft, const std::string& target) {
  if (link(draft.c_str(), target.c_str()) == 0) return 0;
  if (name_is_taken(target)) return EEXIST;
  return std::rename(draft.c_str(), target.c_str()) == 0 ? 0 : errno;
}

// Not every file system can, and the file itself is whole either way.
void sync_folder_of(const std::string& path) {
  int folder = open((path.substr(0, path.rfind('/') + 1) + ".").c_str(), O_RDONLY);
  if (folder < 0) return;
  fsync(folder);
  close(folder);
}

}  // namespace

Draft::Draft(std::string target, mode_t mode) : target_(std::move(target)) {
  if (name_is_taken(target_)) throw cannot_create(target_, EEXIST);
  unsigned char suffix[6];
  system_random(suffix, sizeof suffix);
  name_ = target_ + "." + to_hex(suffix, sizeof suffix) + ".partial";
  remove_drafts_on_signals();
  if (!replace_draft(nullptr, name_.c_str())) throw std::logic_error("Too many drafts.");
  descriptor_ = open(name_.c_str(), O_WRONLY | O_CREAT | O_EXCL, mode);
  if (descriptor_ < 0) {
    int error = errno;
    replace_draft(name_.c_str(), nullptr);
    throw cannot_create(target_, error);
  }
}

Draft::~Draft() {
  close(descriptor_);
  unlink(name_.c_str());
  replace_draft(name_.c_str(), nullptr);
}

void Draft::publish(const std::vector<Draft*>& drafts) {
  for (Draft* draft : drafts) {
    if (fsync(draft->descriptor_) != 0) {
      throw std::runtime_error("Cannot write " + draft->target_ + ".");
    }
  }
  SignalsHeld held;
  for (size_t done = 0; done < drafts.size(); done++) {
    const std::string& target = drafts[done]->target_;
    if (int error = give_name(drafts[done]->name_, target)) {
      while (done > 0) unlink(drafts[--done]->target_.c_str());
      throw cannot_create(target, error);
    }
    sync_folder_of(target);
  }
}

}  // namespace haccle
