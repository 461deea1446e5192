// Stands in for a library of gates, with no cryptography.
#include <unistd.h>

#include <cstdlib>

#include "gates.hpp"

namespace haccle {

struct ClearGates {
  using Cipher = std::shared_ptr<bool>;

  std::string keygen(std::ostream&, std::ostream&) {
    if (std::getenv("STALL")) sleep(60);
    return member("securityBits", 0);
  }
  void load_secret_key(std::istream&) {}
  void load_evaluation_key(std::istream&) {}
  Cipher encrypt(bool bit) { return std::make_shared<bool>(bit); }
  bool decrypt(const Cipher& cipher) { return *cipher; }
  Cipher read(std::istream& in) { return encrypt(take<uint8_t>(in)); }
  void write(std::ostream& out, const Cipher& cipher) { put<uint8_t>(out, *cipher); }
  Cipher negate(const Cipher& cipher) { return encrypt(!*cipher); }

  Cipher gate(Gate gate, const Cipher& a, const Cipher& b, const Cipher& c) {
    if (a == b || a == c || b == c) throw std::runtime_error("Operands must be independent.");
    return encrypt(gate_value(gate, *a, *b, arity(gate) == 3 && *c));
  }
};

std::unique_ptr<Scheme> make_scheme(Program& program) {
  return std::make_unique<GateScheme<ClearGates>>(program);
}

}  // namespace haccle
