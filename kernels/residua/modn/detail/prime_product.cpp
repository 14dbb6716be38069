#include "residua/modn/detail/prime_product.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "residua/core/detail/parallel.hpp"
#include "residua/modp/detail/product.hpp"
#include "residua/multimod/digits.hpp"
#include "residua/multimod/reduce.hpp"

namespace residua::modn::detail {
namespace {

std::vector<multimod::Field> first_fields(std::size_t count) {
  std::vector<multimod::Field> fields;
  fields.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    fields.push_back(multimod::prime(i));
  }
  return fields;
}

/// Limb `index` of a number after a shift to the left by less than a limb.
mp_limb_t shifted_limb(const mp_limb_t* limbs, std::size_t index, int shift) {
  const mp_limb_t below = index > 0 ? limbs[index - 1] : 0;
  return limbs[index] << shift | below >> 1 >> (63 - shift);
}

/// std::copy_n would call memmove, which costs more than a few limbs do.
void copy_few_limbs(const mp_limb_t* from, std::size_t count, mp_limb_t* to) {
  for (std::size_t l = 0; l < count; ++l) {
    to[l] = from[l];
  }
}

/// Calls task(first, values) for runs of the entries, with room for `limbs` limbs for each.
template <class Task>
void for_each_run(std::size_t entries, std::size_t limbs, int threads, const Task& task) {
  constexpr std::size_t run = 256;
  residua::detail::parallel_for(threads, (entries + run - 1) / run, [&](std::size_t index) {
    const std::size_t count = std::min(run, entries - index * run);
    const multimod::Scratch room(count * limbs);
    task(index * run, MatrixView<mp_limb_t>(room.data(), count, limbs, limbs));
  });
}

}  // namespace

std::size_t PrimeProduct::primes_for(const mpz_class& modulus, std::size_t terms) {
  return multimod::primes_for_bits(2.0 * multimod::bit_length(modulus - 1) + std::log2(terms + 1));
}

PrimeProduct::PrimeProduct(const mpz_class& modulus, std::size_t primes)
    : modulus_(modulus),
      limbs_(mpz_size(modulus.get_mpz_t())),
      residue_bits_(multimod::bit_length(modulus - 1)),
      shift_(static_cast<int>(limbs_ * GMP_NUMB_BITS - multimod::bit_length(modulus))),
      divisor_(modp::detail::make_modulus(
          shifted_limb(mpz_limbs_read(modulus.get_mpz_t()), limbs_ - 1, shift_))),
      fields_(first_fields(primes)),
      table_(multimod::CrtTable::modulo(fields_, modulus)) {
  for (const multimod::Field& field : fields_) {
    minus_ones_.push_back(field.negate(1));
  }
}

void PrimeProduct::update(LimbView a, LimbView b, LimbView c, simd::Update update, int threads) {
  const std::size_t primes = fields_.size();
  // An odd number of cache lines, so that the planes do not compete for one set of the cache.
  const auto stride_for = [](LimbView m) { return (m.rows() * m.cols() / 8 + 1) * 8 | 8; };
  const std::size_t words = primes * (stride_for(a) + stride_for(b) + stride_for(c));
  if (memory_.size() < words) {
    memory_ = multimod::Scratch(words);
  }
  const auto planes_at = [&](std::uint64_t* start, LimbView m) {
    return Planes(start, primes, m.rows() * m.cols(), stride_for(m));
  };
  const Planes left = planes_at(memory_.data(), a);
  const Planes right = planes_at(left.data() + primes * left.row_stride(), b);
  const Planes result = planes_at(right.data() + primes * right.row_stride(), c);

  split(a, left, threads);
  split(b, right, threads);
  // Few primes would leave threads idle, so then the threads share each product.
  const bool many_primes = primes >= 4 * static_cast<std::size_t>(threads);
  residua::detail::parallel_for(many_primes ? threads : 1, primes, [&](std::size_t i) {
    const auto image = [i](Planes planes, LimbView m) {
      return MatrixView<std::uint64_t>(&planes(i, 0), m.rows(), m.cols(), m.cols());
    };
    modp::detail::update_with_product(fields_[i], image(left, a), image(right, b), image(result, c),
                                      simd::Update::assign, many_primes ? 1 : threads);
  });
  join(result, c, update, threads);
}

void PrimeProduct::split(LimbView a, Planes planes, int threads) const {
  for_each_run(planes.cols(), limbs_, threads, [&](std::size_t first, MatrixView<mp_limb_t> run) {
    for_each_entry(a, first, run.rows(), [&](std::size_t k, const mp_limb_t* entry) {
      copy_few_limbs(entry, run.cols(), &run(k, 0));
    });
    multimod::reduce(run, residue_bits_, fields_,
                     planes.block(0, first, planes.rows(), run.rows()));
  });
}

void PrimeProduct::join(Planes planes, LimbView c, simd::Update update, int threads) const {
  std::vector<const std::uint64_t*> rows(planes.rows());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] = &planes(i, 0);
  }
  multimod::ResidueRows residues = {rows, 1};
  if (update == simd::Update::subtract) {
    residues.factors = minus_ones_;
  }
  const auto size = static_cast<mp_size_t>(limbs_);
  const auto join_run = [&](std::size_t first, MatrixView<mp_limb_t> sums) {
    table_.combine(residues, first, sums);
    for_each_entry(c, first, sums.rows(), [&](std::size_t k, mp_limb_t* entry) {
      mp_limb_t* const sum = &sums(k, 0);
      if (update != simd::Update::assign) {
        sum[size] += mpn_add_n(sum, sum, entry, size);
      }
      reduce_sum(sum);
      copy_few_limbs(sum, limbs_, entry);
    });
  };
  for_each_run(planes.cols(), limbs_ + 1, threads, join_run);
}

/// One step of Knuth's Algorithm D, on a number below 2^62 n. The estimated quotient is never too
/// small, and seldom too large.
void PrimeProduct::reduce_sum(mp_limb_t* sum) const {
  const auto size = static_cast<mp_size_t>(limbs_);
  const mp_limb_t* const modulus = modulus_.get_mpz_t()->_mp_d;
  const simd::Uint128 top = simd::Uint128{shifted_limb(sum, limbs_, shift_)} << 64 |
                            shifted_limb(sum, limbs_ - 1, shift_);
  sum[size] -= mpn_submul_1(sum, modulus, size, modp::detail::divide(divisor_, top).quotient);
  while (sum[size] != 0) {
    sum[size] += mpn_add_n(sum, sum, modulus, size);
  }
}

}  // namespace residua::modn::detail
