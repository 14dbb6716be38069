#include "tests/released/program.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <random>
#include <residua/eigen/eigen.hpp>
#include <residua/gf2n/blas.hpp>
#include <residua/gf2n/elimination.hpp>
#include <residua/io/matrix_reader.hpp>
#include <residua/io/matrix_writer.hpp>
#include <residua/io/polynomial_reader.hpp>
#include <residua/io/polynomial_writer.hpp>
#include <residua/linalg/linalg.hpp>
#include <residua/modp/blas.hpp>
#include <residua/modp/elimination.hpp>
#include <residua/poly/gcd.hpp>
#include <residua/simd/level.hpp>
#include <sstream>

#define CHECK(...) check((__VA_ARGS__), #__VA_ARGS__)

namespace residua::test {
namespace {

class Listener : public Observer {
 public:
  void phase(std::string_view /*name*/, double /*seconds*/) override {}
  void counter(std::string_view /*name*/, double /*value*/) override {}
  void round(std::span<const double> /*task_seconds*/) override {}
  void progress(std::string_view /*stage*/, std::size_t /*done*/, std::size_t /*total*/) override {}
};

template <class Exception, class Function>
bool throws(const Function& function) {
  try {
    function();
  } catch (const Exception&) {
    return true;
  }
  return false;
}

class Program {
 public:
  explicit Program(int threads) : context_{.threads = threads, .observer = &listener_} {}

  std::vector<std::string> run() && {
    CHECK(!simd::level_name(simd::active_level()).empty());
    CHECK(simd::level_name(simd::Level::portable) == "portable");
    rationals();
    eigenvectors();
    polynomials();
    files();
    prime_field<std::uint8_t>(251);
    prime_field<std::uint64_t>((std::uint64_t{1} << 61) - 1);
    CHECK(gf2n::max_bits == 64 && gf2n::is_irreducible(gf2n::FieldPolynomial{8, 0x1b}));
    CHECK(gf2n::to_string(gf2n::default_polynomial(8)) == "0x187");
    CHECK(gf2n::BinaryField<std::uint8_t>(gf2n::parse_polynomial(8, "0x11b")).inverse(0x53) ==
          0xca);
    for (const int bits : {8, 32}) {
      gf2n::with_field(gf2n::default_polynomial(bits),
                       [&](const auto& field) { binary_field(field); });
    }
    return failures_;
  }

 private:
  void check(bool holds, const char* text) {
    if (!holds) {
      failures_.emplace_back(text);
    }
  }

  template <class Entry>
  Matrix<Entry> random_matrix(std::size_t rows, std::size_t cols, std::uint64_t bound) {
    Matrix<Entry> a(rows, cols);
    for (Entry& entry : a) {
      entry = static_cast<Entry>(random_() % bound);
    }
    return a;
  }

  void rationals() {
    const RationalMatrix a(random_matrix<mpz_class>(40, 40, 1'000'000), 6);
    const RationalMatrix x = inverse(a, context_);
    CHECK(multiply(a, x, context_) == RationalMatrix(IntegerMatrix::identity(40)));
    const IntegerMatrix b = random_matrix<mpz_class>(40, 2, 100);
    CHECK(multiply(a, solve(a, b, context_)) == RationalMatrix(b));
    CHECK(multiply(pseudoinverse(b, context_), b) == RationalMatrix(IntegerMatrix::identity(2)));
    CHECK(rank(a, context_) == 40 && determinant(a, context_) != 0);
    const auto halves = RationalMatrix::from_entries({{mpq_class(1, 2), 1}, {2, 3}});
    CHECK(determinant(halves) == mpq_class(-1, 2) && halves.entry(0, 0) == mpq_class(1, 2));
    CHECK(halves.numerators()(0, 0) == 1 && halves.denominator() == 2);
    CHECK(throws<SingularMatrix>([] { inverse(IntegerMatrix{{1, 2}, {2, 4}}); }));
    CHECK(throws<NoSolution>([] { solve(IntegerMatrix{{0}}, IntegerMatrix{{1}}); }));
    CHECK(throws<InvalidInput>([&] { determinant(b); }) && throws<Error>([&] { inverse(b); }));
    CHECK(SingularMatrix(3, 2).rank() == 2);
  }

  void eigenvectors() {
    // Two blocks, so that the characteristic polynomial has to be factored.
    IntegerMatrix a = random_matrix<mpz_class>(24, 24, 100);
    const MatrixView<mpz_class> corner = a.view().block(10, 0, 14, 10);
    for (std::size_t k = 0; k < corner.rows() * corner.cols(); ++k) {
      corner.row(k / 10)[k % 10] = 0;
    }
    CHECK(characteristic_polynomial(a, context_)[0] == determinant(a));
    const std::vector<Eigenspace> spaces = eigenspaces(a, context_);
    CHECK(spaces.size() == 2 && spaces.front().factor.degree() == 10);
    const Eigenspace golden = eigenspaces(IntegerMatrix{{1, 1}, {1, 0}}).at(0);
    const Eigenvector& vector = golden.basis.at(0);
    CHECK(golden.algebraic_multiplicity == 1 && golden.geometric_multiplicity() == 1 &&
          vector.size() == 2);
  }

  void polynomials() {
    const auto parse = [](const std::string& text) {
      const io::NamedPolynomial named = io::parse_polynomial(text, "UTF-8");
      const RationalPolynomial& f = named.polynomial;
      return IntegerPolynomial(
          std::vector<mpz_class>(f.coefficients().begin(), f.coefficients().end()));
    };
    std::array<std::string, 2> cofactors = {"t^1501", "t^1502"};
    for (int power = 0; power < 3000; ++power) {
      cofactors[power % 2] +=
          " + " + std::to_string(random_() % 99) + "t^" + std::to_string(power / 2);
    }
    const IntegerPolynomial divisor = gcd(parse("(t^2 + 3)(" + cofactors[0] + ')'),
                                          parse("(t^2 + 3)(" + cofactors[1] + ')'), context_);
    CHECK(divisor == IntegerPolynomial{3, 0, 1} && divisor.leading() == 1 && !divisor.is_zero());
    CHECK(io::format_polynomial(divisor, io::parse_polynomial("t").variable) == "t^2 + 3");
    CHECK(io::format_polynomial(RationalPolynomial{0, mpq_class(1, 2)}) == "1/2*x");
  }

  void files() {
    const io::ReadOptions options{.encoding = "CP1252",
                                  .delimiter = ';',
                                  .decimal = ',',
                                  .skip_rows = 1,
                                  .skip_columns = 1,
                                  .empty_as_zero = true,
                                  .add_repeats = true};
    const RationalMatrix a = io::parse_matrix("0;0;0\n9;1,5;\n9;2;3", options);
    CHECK(a == RationalMatrix(IntegerMatrix{{3, 0}, {4, 6}}, 2));
    using Format = io::MatrixFormat;
    for (const Format format : {Format::csv, Format::tsv, Format::text, Format::json,
                                Format::matrix_market, Format::sms}) {
      std::ostringstream out;
      io::write_matrix(out, a, format, context_);
      CHECK(io::parse_matrix(out.str()) == a);
    }
    static std::atomic<int> count = 0;
    const std::filesystem::path path =
        std::filesystem::temp_directory_path() /
        ("residua-released-" + std::to_string(getpid()) + '-' + std::to_string(count++));
    {
      std::ofstream file(path);
      io::write_matrix(file << "a,b\n", Matrix<std::uint64_t>{{1, 2}});
    }
    int notices = 0;
    const io::Notify notify = [&](const std::string& /*notice*/) { ++notices; };
    CHECK(io::read_matrix_file(path, {}, notify) == RationalMatrix(IntegerMatrix{{1, 2}}) &&
          notices == 1);
    std::filesystem::remove(path);
  }

  /// What modp and gf2n have under the same names. Returns an invertible matrix.
  template <class Field, class Word = typename Field::Element>
  Matrix<Word> any_field(const Field& field, std::uint64_t order) {
    constexpr std::size_t size = 130;
    const Matrix<Word> a = random_matrix<Word>(size, size, order);
    const Matrix<Word> one = Matrix<Word>::identity(size);
    const Matrix<Word> x = inverse(field, a.view(), context_);
    CHECK(solve(field, a.view(), one.view(), context_) == x &&
          rank(field, a.view(), context_) == size);
    CHECK(field.multiply(determinant(field, a.view(), context_), determinant(field, x.view())) ==
          1);
    Matrix<Word> product(size, size);
    multiply(field, a.view(), x.view(), product.view(), context_);
    CHECK(product == one);
    multiply_add(field, a.view(), x.view(), product.view(), context_);
    CHECK(product(0, 0) == field.add(1, 1));
    const VectorIn<Word> row = a.view().row(0);
    const VectorOut<Word> out = product.view().col(0);
    scale(field, field.negate(3), row, out);
    axpy(field, 3, row, out, out);
    CHECK(out[1] == 0 && field.subtract(field.power(3, order - 2), field.inverse(3)) == 0);
    return a;
  }

  template <modp::ResidueWord Word>
  void prime_field(std::uint64_t p) {
    const modp::PrimeField<Word> field(p);
    CHECK(modp::is_prime(p) && field.modulus() == p && field.reduce(p + 1) == 1);
    const Matrix<Word> a = any_field(field, p);
    Matrix<Word> b(a.rows(), a.cols());
    Matrix<Word> c(a.view().transposed());
    const MatrixIn<Word> in = a;
    const MatrixOut<Word> out = b;
    modp::copy(field, in, out);
    modp::add(field, in, out, out);
    modp::scale(field, 2, out, out);
    modp::axpy(field, field.negate(2), in, out, out);
    modp::subtract(field, out, in, out);
    modp::swap(field, out, c.view());
    CHECK(c == a && modp::dot(field, in, in) == modp::dot(field, out, out));

    const std::vector<std::uint64_t> words(a.cols(), p + 1);
    std::vector<Word> ones(a.cols());
    std::vector<Word> sums(a.cols());
    const VectorView<Word> x(ones);
    const VectorView<Word> y(sums);
    modp::reduce(field, VectorView<const std::uint64_t>(words), x);
    modp::multiply(field, in, x, y);
    modp::multiply_add(field, in, x, y);
    CHECK(sums[0] == field.multiply(2, modp::dot(field, in.row(0), x)));
    modp::copy(field, x, y);
    modp::add(field, x, y, y);
    modp::swap(field, x, y);
    modp::subtract(field, x, y, x);
    CHECK(ones == sums && x.slice(1, 2).size() == 2);
  }

  template <gf2n::ElementWord Word>
  void binary_field(const gf2n::BinaryField<Word>& field) {
    const Matrix<Word> a = any_field(field, std::uint64_t{1} << field.bits() % 64);
    Matrix<Word> x(a.rows(), a.cols());
    gf2n::invert(field, a, x, context_);
    CHECK(gf2n::inverse(field, x) == a && field.contains(field.divide(1, 2)));
    CHECK(field.polynomial() == gf2n::BinaryField<Word>(field.bits()).polynomial());
  }

  Listener listener_;
  Context context_;
  std::mt19937_64 random_{1};
  std::vector<std::string> failures_;
};

}  // namespace

std::vector<std::string> run_released_program(int threads) {
  return Program(threads).run();
}

}  // namespace residua::test
