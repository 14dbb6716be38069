#include "baselines/pari/adapters.hpp"

#include "baselines/pari/words.hpp"

namespace residua::bench::pari {
namespace {

/// The variable of the answers, and one of lower priority for the generator of a field.
constexpr long main_variable = 0;
constexpr long generator_variable = 1;

/// From a residue, an element of GF(2^n), or an integer that stands for one.
std::uint64_t word_of_element(GEN a) {
  if (typ(a) == t_FFELT) {
    return itou(poleval(FF_to_FpXQ(a), gen_2));
  }
  return itou(typ(a) == t_INTMOD ? gel(a, 2) : a);
}

Job<FieldCoefficients> generic_job(GEN (*routine)(GEN, long), GEN a) {
  return stack_job([routine, input = keep(a)] { return routine(input.get(), main_variable); },
                   [](GEN f) {
                     FieldCoefficients coefficients(degpol(f) + 1);
                     for (long power = 0; power <= degpol(f); ++power) {
                       coefficients[power] = word_of_element(gel(f, power + 2));
                     }
                     return coefficients;
                   });
}

GEN polynomial_of_bits(GEN bits) {
  return gtopoly(binary_zv(bits), generator_variable);
}

GEN to_binary_field(const BinaryMatrix& a) {
  GEN modulus = polynomial_of_bits(addiu(int2n(a.polynomial.degree), a.polynomial.lower_terms));
  GEN field = Tp_to_FF(modulus, gen_2);
  GEN result = zeromatcopy(a.entries.rows(), a.entries.cols());
  for (std::size_t i = 0; i < a.entries.rows(); ++i) {
    for (std::size_t j = 0; j < a.entries.cols(); ++j) {
      gcoeff(result, i + 1, j + 1) = Fq_to_FF(polynomial_of_bits(utoi(a.entries(i, j))), field);
    }
  }
  return result;
}

}  // namespace

Job<FieldCoefficients> modp_charpoly(const ModpSquareInput& input, const Context& context) {
  begin(context);
  return stack_job(
      [a = keep(to_words(input.entries)), p = input.p] { return Flm_charpoly(a.get(), p); },
      [](GEN f) { return FieldCoefficients(f + 2, f + lg(f)); });
}

Job<FieldCoefficients> modp_minpoly(const ModpSquareInput& input, const Context& context) {
  begin(context);
  return generic_job(minpoly, Flm_to_mod(to_words(input.entries), input.p));
}

Job<FieldCoefficients> gf2n_charpoly(const BinaryMatrix& a, const Context& context) {
  if (a.polynomial.degree == 1) {
    return modp_charpoly({{.p = 2, .word_bits = 8}, a.entries}, context);
  }
  begin(context);
  return generic_job(carhess, to_binary_field(a));
}

Job<FieldCoefficients> gf2n_minpoly(const BinaryMatrix& a, const Context& context) {
  if (a.polynomial.degree == 1) {
    return modp_minpoly({{.p = 2, .word_bits = 8}, a.entries}, context);
  }
  begin(context);
  return generic_job(minpoly, to_binary_field(a));
}

}  // namespace residua::bench::pari
