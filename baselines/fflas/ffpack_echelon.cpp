#include <fflas-ffpack/ffpack/ffpack.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "baselines/fastest.hpp"
#include "baselines/fflas/adapters.hpp"
#include "baselines/fflas/fields.hpp"
#include "baselines/normal_basis.hpp"
#include "baselines/openblas.hpp"

namespace residua::bench::fflas {
namespace {

template <class Element>
Job<ResidueMatrix> echelon_job(const Field<Element>& field, const ResidueMatrix& entries,
                               FFPACK::FFPACK_LU_TAG method) {
  const std::size_t rows = entries.rows();
  const std::size_t cols = entries.cols();
  const auto form = share(field, entries);
  const auto run = [=, a = share(field, entries)] {
    std::vector<std::size_t> row_order(rows);
    std::vector<std::size_t> col_order(cols);
    form->values = a->values;
    Element* const data = form->values.data();
    const std::size_t rank = FFPACK::ReducedRowEchelonForm(
        field, rows, cols, data, cols, row_order.data(), col_order.data(), false, method);
    FFPACK::getReducedEchelonForm(field, FFLAS::FflasUpper, rows, cols, rank, col_order.data(),
                                  data, cols, method);
  };
  const auto answer = [=] {
    ResidueMatrix result(rows, cols);
    form->copy_to(result.data());
    return result;
  };
  return {run, answer};
}

template <class Element>
Job<ResidueMatrix> basis_job(const Field<Element>& field, const ResidueMatrix& entries) {
  struct Basis {
    std::shared_ptr<Element> entries;
    std::size_t stride = 0;
    std::size_t nullity = 0;
  };
  const std::size_t rows = entries.rows();
  const std::size_t cols = entries.cols();
  const auto basis = std::make_shared<Basis>();
  const auto run = [=, a = share(field, entries), work = share(field, entries)] {
    work->values = a->values;
    Element* found = nullptr;
    FFPACK::NullSpaceBasis(field, FFLAS::FflasRight, rows, cols, work->values.data(), cols, found,
                           basis->stride, basis->nullity);
    basis->entries.reset(found, [](Element* memory) { FFLAS::fflas_delete(memory); });
  };
  const auto answer = [=] {
    ResidueMatrix result(cols, basis->nullity);
    Elements<Element> copy(field, result);
    std::copy_n(basis->entries.get(), result.size(), copy.values.begin());
    copy.copy_to(result.data());
    return result;
  };
  return {run, answer};
}

}  // namespace

Job<ResidueMatrix> modp_rref(const ModpRankInput& input, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  return with_field(input.p, DOUBLE_TO_FLOAT_CROSSOVER, 0, [&](const auto& field) {
    return fastest_job<ResidueMatrix>(
        {echelon_job(field, input.entries, FFPACK::FfpackSlabRecursive),
         echelon_job(field, input.entries, FFPACK::FfpackTileRecursive)});
  });
}

Job<ResidueMatrix> modp_nullspace(const ModpRankInput& input, const Context& context) {
  openblas_set_num_threads(std::max(context.threads, 1));
  return with_field(input.p, DOUBLE_TO_FLOAT_CROSSOVER, 0, [&](const auto& field) {
    return with_normal_basis(input, basis_job(field, input.entries));
  });
}

}  // namespace residua::bench::fflas
