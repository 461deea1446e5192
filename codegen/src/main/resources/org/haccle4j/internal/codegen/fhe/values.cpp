#include "values.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstring>
#include <map>
#include <set>

namespace haccle {
namespace {

// Room for every digit of any double.
constexpr size_t longest_value = 2000;

// A key that does not look like a path, such as a.b[1], may be a value in the wrong place.
std::string named(const std::string& key) {
  bool path = !key.empty() && key.size() <= 64, index = false;
  for (unsigned char c : key) {
    if (c == '[' || c == ']') {
      index = c == '[';
    } else {
      path &= index ? std::isdigit(c) != 0 : std::isalpha(c) || c == '_' || c == '.';
    }
  }
  return path ? key : "A key that is no path";
}

// Reads one flat object. A string value keeps its opening quote, which tells it from a number.
class ObjectReader {
 public:
  ObjectReader(std::istream& in, const Program& program) : in_(in), title_(program.title) {
    for (const Leaf& leaf : program.inputs) paths_.insert(leaf.path);
  }

  std::map<std::string, std::string> read() {
    std::map<std::string, std::string> members;
    expect('{');
    if (!skip('}')) {
      do {
        expect('"');
        std::string path = rest_of_string();
        expect(':');
        if (!paths_.count(path)) {
          std::string advice = has_parts(path) ? " It has parts: see README.md." : "";
          throw BadInput(named(path) + " is not an input of " + title_ + "." + advice);
        }
        if (!members.emplace(path, skip('"') ? '"' + rest_of_string() : word()).second) {
          throw BadInput(path + " is given twice.");
        }
      } while (skip(','));
      expect('}');
    }
    if ((in_ >> std::ws).peek() != EOF) throw malformed();
    return members;
  }

 private:
  static BadInput malformed() {
    return BadInput(
        "The inputs must be one JSON object with a member for each number, such as "
        "{\"a[0]\": 5, \"a[1]\": -2}, and no escapes in its strings.");
  }

  static void append(std::string& text, int c) {
    if (text.size() == longest_value) {
      throw BadInput("A key or a value in the inputs is longer than 2,000 characters.");
    }
    text += static_cast<char>(c);
  }

  bool has_parts(const std::string& path) const {
    for (const std::string& start : {path + ".", path + "["}) {
      auto next = paths_.lower_bound(start);
      if (next != paths_.end() && next->rfind(start, 0) == 0) return true;
    }
    return false;
  }

  bool skip(char wanted) { return (in_ >> std::ws).peek() == wanted && in_.ignore(); }

  void expect(char wanted) {
    if (!skip(wanted)) throw malformed();
  }

  std::string rest_of_string() {
    std::string text;
    for (int c = in_.get(); c != '"'; c = in_.get()) {
      if (c == EOF || c == '\\') throw malformed();
      append(text, c);
    }
    return text;
  }

  std::string word() {
    std::string text;
    for (int c = in_.peek(); std::isalnum(c) || c == '+' || c == '-' || c == '.'; c = in_.peek()) {
      append(text, in_.get());
    }
    return text;
  }

  std::istream& in_;
  std::string title_;
  std::set<std::string> paths_;
};

template <class Number>
bool parse_whole(const std::string& text, Number& value) {
  auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size();
}

uint64_t integer_bits(const Leaf& leaf, const std::string& text, bool is_signed) {
  uint64_t high = ~uint64_t{0} >> (64 - leaf.width) >> is_signed;
  int64_t low = is_signed ? -static_cast<int64_t>(high) - 1 : 0;
  if (uint64_t value; parse_whole(text, value) && value <= high) return value;
  if (int64_t value; parse_whole(text, value) && low <= value && value <= 0) return value;
  throw BadInput(leaf.path + " must be an integer from " + std::to_string(low) + " to " +
                 std::to_string(high) + ".");
}

template <class Float, class Pattern>
uint64_t float_bits(const Leaf& leaf, const std::string& text) {
  bool named = text == "\"NaN" || text == "\"Infinity" || text == "\"-Infinity";
  Float value;
  if (!parse_whole(text.substr(named), value)) {
    throw BadInput(leaf.path + " must be a number that a " + leaf.type + " can hold.");
  }
  Pattern pattern;
  std::memcpy(&pattern, &value, sizeof pattern);
  return pattern;
}

uint64_t value_bits(const Leaf& leaf, const std::string& text) {
  if (leaf.type == "float") return float_bits<float, uint32_t>(leaf, text);
  if (leaf.type == "double") return float_bits<double, uint64_t>(leaf, text);
  if (leaf.type == "boolean") {
    if (text != "true" && text != "false") throw BadInput(leaf.path + " must be true or false.");
    return text == "true";
  }
  if (leaf.type != "enum") return integer_bits(leaf, text, leaf.is_signed);
  std::string names;
  for (size_t ordinal = 0; ordinal < leaf.constants.size(); ordinal++) {
    if (text == '"' + leaf.constants[ordinal]) return ordinal;
    names += (ordinal ? ", " : "") + leaf.constants[ordinal];
  }
  throw BadInput(leaf.path + " must be one of " + names + ".");
}

template <class Float, class Pattern>
std::string float_text(Pattern pattern) {
  Float value;
  std::memcpy(&value, &pattern, sizeof value);
  if (std::isnan(value)) return "\"NaN\"";
  if (std::isinf(value)) return value > 0 ? "\"Infinity\"" : "\"-Infinity\"";
  char digits[32];
  std::string text(digits, std::to_chars(digits, digits + sizeof digits, value).ptr);
  // Many readers would take -0 for the integer.
  return text.find_first_of(".e") == text.npos ? text + ".0" : text;
}

std::string value_text(const Leaf& leaf, uint64_t bits) {
  if (leaf.type == "float") return float_text<float, uint32_t>(bits);
  if (leaf.type == "double") return float_text<double, uint64_t>(bits);
  if (leaf.type == "boolean") return bits ? "true" : "false";
  if (leaf.type == "enum" && bits < leaf.constants.size()) return '"' + leaf.constants[bits] + '"';
  return leaf.is_signed ? std::to_string(static_cast<int64_t>(bits)) : std::to_string(bits);
}

std::string object_text(const std::vector<Leaf>& leaves, const Bits& bits, Side side, bool raw) {
  std::string members;
  size_t offset = 0;
  for (const Leaf& leaf : leaves) {
    if (leaf.is_secret == (side == Side::secret)) {
      uint64_t value = read_bits(bits, offset, leaf.width, leaf.is_signed && !raw);
      members += (members.empty() ? "\"" : ", \"") + leaf.path + "\": ";
      members += raw ? std::to_string(value) : value_text(leaf, value);
    }
    offset += leaf.width;
  }
  return "{" + members + "}";
}

}  // namespace

Bits read_inputs(const Program& program, Side side, std::istream& json, bool raw) {
  std::map<std::string, std::string> given = ObjectReader(json, program).read();
  Bits bits;
  for (const Leaf& leaf : program.inputs) {
    auto member = given.extract(leaf.path);
    uint64_t value = 0;
    if (leaf.is_secret == (side == Side::secret)) {
      if (!member) throw BadInput(leaf.path + " is missing from the inputs.");
      value = raw ? integer_bits(leaf, member.mapped(), false) : value_bits(leaf, member.mapped());
    } else if (member) {
      throw BadInput(leaf.path + (leaf.is_secret ? " is secret, so it goes to encrypt."
                                                 : " is public, so it goes to evaluate."));
    }
    append_bits(bits, value, leaf.width);
  }
  return bits;
}

std::string report(const Program& program, const Bits& outputs, const Bits& publics, bool raw) {
  bool fault = program.can_fault && outputs.back();
  return std::string("{\"fault\": ") + (fault ? "true" : "false") + ", \"outputs\": " +
         (fault ? "{}" : object_text(program.outputs, outputs, Side::secret, raw)) +
         ", \"public\": " + object_text(program.inputs, publics, Side::open, raw) + "}";
}

}  // namespace haccle
