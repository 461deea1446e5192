// Stands in for a library of packed words, with no cryptography. It has few slots, so that small
// programs need several ciphertexts for a vector.
#include "words.hpp"

namespace haccle {

class ClearWords {
 public:
  using Cipher = std::shared_ptr<Slots>;

  explicit ClearWords(const Steps& code) : modulus_(code.modulus) {}

  std::string keygen(std::ostream&, std::ostream&) { return member("securityBits", 0); }
  void load_secret_key(std::istream&) {}
  void load_evaluation_key(std::istream&) {}
  size_t slots() const { return 5; }
  Slots decrypt(const Cipher& cipher) { return *cipher; }

  Cipher encrypt(const Slots& values) {
    return each([&](size_t i) { return i < values.size() ? values[i] : 0; });
  }

  Cipher read(std::istream& in) {
    return each([&](size_t) { return take<int64_t>(in); });
  }

  void write(std::ostream& out, const Cipher& cipher) {
    for (int64_t value : *cipher) put(out, value);
  }

  Cipher add(const Cipher& a, const Cipher& b) {
    return each([&](size_t i) { return a->at(i) + b->at(i); });
  }

  Cipher multiply(const Cipher& a, const Cipher& b) {
    return each([&](size_t i) { return static_cast<__int128>(a->at(i)) * b->at(i); });
  }

  Cipher total(const Cipher& a) {
    int64_t sum = 0;
    for (int64_t value : *a) sum += value;
    return encrypt(Slots(slots(), sum));
  }

  Cipher subtract(const Cipher& a, const Cipher& b) { return add(a, scale(b, -1)); }
  Cipher scale(const Cipher& a, int64_t factor) { return scale(a, Slots(slots(), factor)); }
  Cipher scale(const Cipher& a, const Slots& factors) { return multiply(a, encrypt(factors)); }
  Cipher offset(const Cipher& a, const Slots& values) { return add(a, encrypt(values)); }

 private:
  template <class Value>
  Cipher each(Value value) {
    Cipher result = std::make_shared<Slots>();
    while (result->size() < slots()) result->push_back(value(result->size()) % modulus_);
    return result;
  }

  int64_t modulus_;
};

std::unique_ptr<Scheme> make_scheme(Program& program) {
  return std::make_unique<WordScheme<ClearWords>>(program);
}

}  // namespace haccle
