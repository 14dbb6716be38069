# The headers that are installed, as `installed_headers`, relative to kernels/.

# The promised API, as in docs/library.md. A header that is added here can never be taken back.
set(installed_headers
    core/context.hpp core/error.hpp core/matrix.hpp core/polynomial.hpp
    core/rational_matrix.hpp core/view.hpp
    eigen/eigen.hpp eigen/finite_field.hpp linalg/linalg.hpp poly/gcd.hpp poly/modular_gcd.hpp
    gf2n/blas.hpp gf2n/elimination.hpp gf2n/field.hpp gf2n/field_polynomial.hpp
    modp/blas.hpp modp/elimination.hpp modp/field.hpp modn/linalg.hpp modn/ring.hpp
    io/matrix_reader.hpp io/matrix_writer.hpp io/polynomial_reader.hpp io/polynomial_writer.hpp
    simd/level.hpp)
list(TRANSFORM installed_headers PREPEND residua/)

# The papers' methods, which are not promised.
file(GLOB paper_headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/kernels"
     "${PROJECT_SOURCE_DIR}/kernels/residua/*/paper/*.hpp")
list(APPEND installed_headers ${paper_headers})

# Whatever these include, and no other private header.
set(unread ${installed_headers})
while(unread)
  list(POP_FRONT unread header)
  set(path "${PROJECT_SOURCE_DIR}/kernels/${header}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
  file(STRINGS "${path}" includes REGEX "^#include \"residua/")
  list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
  list(REMOVE_ITEM includes ${installed_headers})
  list(APPEND installed_headers ${includes})
  list(APPEND unread ${includes})
endwhile()
