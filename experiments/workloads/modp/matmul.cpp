#include <cmath>

#include "experiments/workloads/modp/matrices.hpp"
#include "experiments/workloads/modp/multiply_peak.hpp"
#include "experiments/workloads/modp/word_modulus.hpp"
#include "residua/modp/blas.hpp"
#include "residua/modp/paper/products.hpp"

namespace residua::bench {
namespace {

ModpProductInput product_input(const Point& point, Random& random) {
  const WordModulus modulus = word_modulus(point);
  const std::size_t size = point.integer("size");
  return {modulus, random_residue_matrix(size, modulus.p, random),
          random_residue_matrix(size, modulus.p, random)};
}

bool verify_product(const ModpProductInput& input, const ResidueMatrix& c, std::size_t runs) {
  return is_product_modulo(input.p, input.a, input.b, c, runs);
}

/// The job of `multiply(a, b, c)` on words.
template <class Word, class Multiply>
Job<ResidueMatrix> product_job(const ModpProductInput& input, Multiply multiply) {
  const auto c = std::make_shared<Matrix<Word>>(input.a.rows(), input.b.cols());
  return {[=, a = with_words<Word>(input.a), b = with_words<Word>(input.b)] { multiply(a, b, *c); },
          [c] { return with_words<std::uint64_t>(*c); }};
}

Job<ResidueMatrix> fast_product(const ModpProductInput& input, const Context& context) {
  return with_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    return product_job<Word>(input, [field, &context](const auto& a, const auto& b, auto& c) {
      modp::multiply(field, a, b, c, context);
    });
  });
}

template <bool Strassen>
Job<ResidueMatrix> paper_method(const ModpProductInput& input, const Context& /*context*/) {
  return with_paper_field(input, [&]<class Word>(const modp::PrimeField<Word>& field) {
    return product_job<Word>(input, [field](const auto& a, const auto& b, auto& c) {
      c = Strassen ? modp::paper::strassen_winograd_multiply(field, a, b)
                   : modp::paper::inner_product_multiply(field, a, b);
    });
  });
}

double bytes_of(const ModpProductInput& input, const ResidueMatrix& c) {
  return 3.0 * c.rows() * c.cols() * input.word_bits / 8;
}

double products(const Point& point) {
  return std::pow(point.integer("size"), 3);
}

Trial peak(const Point& point, Random& /*random*/, const Context& context) {
  if (context.threads > 1) {
    throw Unsupported("the peak is that of one core");
  }
  return multiply_peak(products(point), word_modulus(point).p);
}

void add_matmul(Registry& registry) {
  const auto& problem = problems::modp_matmul;
  registry.add(Workload{
      .name = problems::modp_matmul.workload,
      .help = "Multiplies two random square matrices modulo a prime.",
      .parameters = {{.name = "size", .help = "rows and columns", .max = 1 << 14},
                     modulus_parameter("modn-matmul"),
                     word_bits_parameter()},
      .implementations = {of_paper(problem, "inner-product",
                                   "inner products with delayed reduction", paper_method<false>),
                          of_paper(problem, "strassen-winograd",
                                   "Strassen-Winograd over inner products", paper_method<true>),
                          fast_path(problem, "packed tiles on vector instructions", fast_product),
                          {"peak", "a classical product's multiply-adds, on registers alone",
                           Implementation::Role::limit, peak}},
      .counters = {allowance_counter},
      .items = products,
      .check = [](const Point& point) { check_word_modulus(point, "modn-matmul"); }});
}

const Plugin matmul_plugin(add_matmul);

}  // namespace

const Problem<ModpProductInput, ResidueMatrix> problems::modp_matmul = {
    "modp-matmul", product_input, verify_product, damage, bytes_of};

}  // namespace residua::bench
