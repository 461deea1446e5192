#include "envelope.hpp"

namespace haccle {
namespace {

const std::string envelope_magic = "HACCLE-FHE-DATA";
constexpr uint32_t envelope_version = 1;

std::string describe(Content content) {
  switch (content) {
    case Content::secret_key: return "a secret key";
    case Content::evaluation_key: return "an evaluation key";
    case Content::inputs: return "encrypted inputs";
    case Content::result: return "an encrypted result";
  }
  return "something unknown";
}

template <class Id>
std::string short_name(const Id& id) {
  return to_hex(id.data(), 4);
}

}  // namespace

NewFile::NewFile(std::string path, Content content, const Program& program, const KeyId& key)
    : draft_(std::move(path), content == Content::secret_key ? 0600 : 0666),
      file_(draft_.name(), std::ios::in | std::ios::out | std::ios::binary) {
  file_ << envelope_magic;
  put(file_, envelope_version);
  put<uint32_t>(file_, 0);
  put(file_, static_cast<uint8_t>(content));
  put_text(file_, program.title);
  file_.write(reinterpret_cast<const char*>(program.id.data()), program.id.size());
  file_.write(reinterpret_cast<const char*>(key.data()), key.size());
}

void NewFile::publish(std::initializer_list<NewFile*> files) {
  std::vector<Draft*> drafts;
  for (NewFile* file : files) {
    file->finish();
    drafts.push_back(&file->draft_);
  }
  Draft::publish(drafts);
}

void NewFile::finish() {
  if (file_.flush()) {
    size_t checksum_at = envelope_magic.size() + sizeof envelope_version;
    file_.seekg(checksum_at + sizeof(uint32_t));
    uint32_t checksum = checksum_of_rest(file_);
    file_.seekp(checksum_at);
    put(file_, checksum);
    file_.close();
  }
  if (!file_) throw std::runtime_error("Cannot write " + draft_.target() + ".");
}

StoredFile::StoredFile(std::string path, Content wanted, const Program& program)
    : path_(std::move(path)), file_(path_, std::ios::binary) {
  check_preamble(file_, path_, envelope_magic, envelope_version, describe(wanted));
  if (auto found = static_cast<Content>(take<uint8_t>(file_)); found != wanted) {
    throw BadInput(path_ + " holds " + describe(found) + ", not " + describe(wanted) + ".");
  }
  std::string title = take_text(file_);
  ProgramId id;
  take_bytes(file_, id.data(), id.size());
  if (id != program.id) {
    throw BadInput(path_ + " belongs to another program: " + title + " (" + short_name(id) +
                   "), not " + program.title + " (" + short_name(program.id) + ").");
  }
  take_bytes(file_, key_.data(), key_.size());
}

void StoredFile::require_key(const StoredFile& key) const {
  if (key_ != key.key_) {
    throw BadInput(path_ + " was made with another key: " + short_name(key_) + ", and " +
                   key.path_ + " is key " + short_name(key.key_) + ".");
  }
}

}  // namespace haccle
