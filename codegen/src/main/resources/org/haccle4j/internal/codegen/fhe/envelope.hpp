// Keys and ciphertexts on disk. Each file says what it holds, for which program and under which
// key, before the library's own bytes.
#pragma once

#include "draft.hpp"
#include "program.hpp"

namespace haccle {

enum class Content : uint8_t { secret_key, evaluation_key, inputs, result };

// Drawn at random by keygen.
using KeyId = std::array<unsigned char, 16>;

// A file that did not exist. Until it is published it is a draft under another name, which is
// removed on a failure or a signal.
class NewFile {
 public:
  NewFile(std::string path, Content content, const Program& program, const KeyId& key);

  std::ostream& stream() { return file_; }

  // All of the files appear, whole, or none does.
  static void publish(std::initializer_list<NewFile*> files);

 private:
  void finish();

  Draft draft_;
  std::fstream file_;
};

// A file that is whole, has the wanted content and belongs to the program.
class StoredFile {
 public:
  StoredFile(std::string path, Content wanted, const Program& program);

  std::istream& stream() { return file_; }
  const KeyId& key_id() const { return key_; }
  void require_key(const StoredFile& key) const;

 private:
  std::string path_;
  std::ifstream file_;
  KeyId key_;
};

}  // namespace haccle
