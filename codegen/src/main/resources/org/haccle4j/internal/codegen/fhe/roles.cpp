#include "roles.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <map>

#include "envelope.hpp"
#include "scheme.hpp"
#include "values.hpp"

namespace haccle {

class Arguments {
 public:
  explicit Arguments(std::vector<std::string> words) : words_(std::move(words)) {}

  // Every role also takes --program, and --raw for values as their bit patterns.
  void accept(const std::vector<std::string>& names, const std::string& usage) {
    usage_ = "\nUsage: " + usage + " [--program FILE]";
    for (size_t i = 0; i < words_.size(); i++) {
      const std::string& name = words_[i];
      if (name == "--raw") {
        raw_ = true;
      } else if (name != "--program" && std::count(names.begin(), names.end(), name) == 0) {
        // Only the name of an option is shown, since another word may be a secret.
        if (name.rfind("--", 0) != 0) throw BadInput("A value follows no option." + usage_);
        std::string shown = name.substr(0, name.find('='));
        throw BadInput(shown + (shown == name ? "" : "=...") + " is not an option of this role." +
                       usage_);
      } else if (++i == words_.size() || !values_.emplace(name, words_[i]).second) {
        throw BadInput(name + " takes one value, once." + usage_);
      }
    }
    values_.emplace("--program", "program.bin");
  }

  bool raw() const { return raw_; }
  bool has(const std::string& name) const { return values_.count(name) > 0; }

  const std::string& get(const std::string& name) const {
    if (!has(name)) throw BadInput(name + " is missing." + usage_);
    return values_.at(name);
  }

 private:
  std::vector<std::string> words_;
  std::map<std::string, std::string> values_;
  std::string usage_;
  bool raw_ = false;
};

namespace {

// Of a file that need not exist: its real folder, with a final slash. Empty if there is none.
std::string folder_of(const std::string& path) {
  char* real = realpath((path.substr(0, path.rfind('/') + 1) + ".").c_str(), nullptr);
  std::string folder = real ? std::string(real) + "/" : "";
  std::free(real);
  return folder;
}

void warn_if_shared(const Arguments& arguments, const std::string& option) {
  std::string shared = folder_of(arguments.get("--program"));
  if (!shared.empty() && folder_of(arguments.get(option)).rfind(shared, 0) == 0) {
    std::cerr << "Warning: the file of " << option << " is secret, and lies in the program's "
              << "folder, which the server gets. Keep it elsewhere.\n";
  }
}

Bits given_inputs(const Program& program, const Arguments& arguments, Side side) {
  const std::string& path = arguments.get("--inputs");
  if (path == "-") return read_inputs(program, side, std::cin, arguments.raw());
  std::ifstream file(path);
  if (!file) throw BadInput("--inputs must name a file that can be read, or be -.");
  if (side == Side::secret) warn_if_shared(arguments, "--inputs");
  return read_inputs(program, side, file, arguments.raw());
}

}  // namespace

void keygen(Arguments& arguments) {
  arguments.accept({"--secret-key", "--evaluation-key"},
                   "keygen --secret-key NEW_FILE --evaluation-key NEW_FILE");
  Program program(arguments.get("--program"));
  warn_if_shared(arguments, "--secret-key");
  KeyId id;
  system_random(id.data(), id.size());
  NewFile secret(arguments.get("--secret-key"), Content::secret_key, program, id);
  NewFile evaluation(arguments.get("--evaluation-key"), Content::evaluation_key, program, id);
  std::string parameters = make_scheme(program)->keygen(secret.stream(), evaluation.stream());
  NewFile::publish({&secret, &evaluation});
  std::cout << "{\"key\": \"" << to_hex(id.data(), id.size()) << "\", " << parameters << "}\n";
}

void encrypt(Arguments& arguments) {
  arguments.accept({"--secret-key", "--inputs", "--out"},
                   "encrypt --secret-key FILE --inputs JSON_FILE --out NEW_FILE");
  Program program(arguments.get("--program"));
  warn_if_shared(arguments, "--secret-key");
  StoredFile key(arguments.get("--secret-key"), Content::secret_key, program);
  Bits inputs = given_inputs(program, arguments, Side::secret);
  NewFile out(arguments.get("--out"), Content::inputs, program, key.key_id());
  make_scheme(program)->encrypt(key.stream(), inputs, out.stream());
  NewFile::publish({&out});
}

void evaluate(Arguments& arguments) {
  arguments.accept({"--evaluation-key", "--in", "--inputs", "--out"},
                   "evaluate --evaluation-key FILE --in FILE [--inputs JSON_FILE] --out NEW_FILE");
  Program program(arguments.get("--program"));
  StoredFile key(arguments.get("--evaluation-key"), Content::evaluation_key, program);
  StoredFile in(arguments.get("--in"), Content::inputs, program);
  in.require_key(key);
  Bits publics(program.is_secret.size());
  if (arguments.has("--inputs") ||
      std::count(program.is_secret.begin(), program.is_secret.end(), false)) {
    publics = given_inputs(program, arguments, Side::open);
  }
  NewFile out(arguments.get("--out"), Content::result, program, key.key_id());
  for (size_t bit = 0; bit < publics.size(); bit++) {
    if (!program.is_secret[bit]) put<uint8_t>(out.stream(), publics[bit]);
  }
  std::string work =
      make_scheme(program)->evaluate(key.stream(), in.stream(), publics, out.stream());
  NewFile::publish({&out});
  std::cout << "{" << work << "}\n";
}

void decrypt(Arguments& arguments) {
  arguments.accept({"--secret-key", "--in"}, "decrypt --secret-key FILE --in FILE");
  Program program(arguments.get("--program"));
  warn_if_shared(arguments, "--secret-key");
  StoredFile key(arguments.get("--secret-key"), Content::secret_key, program);
  StoredFile in(arguments.get("--in"), Content::result, program);
  in.require_key(key);
  Bits publics(program.is_secret.size());
  for (size_t bit = 0; bit < publics.size(); bit++) {
    if (!program.is_secret[bit]) publics[bit] = take<uint8_t>(in.stream());
  }
  Bits outputs = make_scheme(program)->decrypt(key.stream(), in.stream(), publics);
  std::cout << report(program, outputs, publics, arguments.raw()) << "\n";
}

int run(void (*role)(Arguments&), int count, char** words) {
  try {
    Arguments arguments({words + 1, words + count});
    role(arguments);
    if (!std::cout.flush()) throw std::runtime_error("Cannot write to standard output.");
    return 0;
  } catch (const BadInput& wrong) {
    std::cerr << wrong.what() << "\n";
    return 2;
  } catch (const std::exception& failure) {
    std::cerr << failure.what() << "\n";
    return 1;
  }
}

}  // namespace haccle
