#pragma once

// RESIDUA_FLINT(f) is f where FLINT was found and nullptr where it was not, which makes an
// implementation `unavailable`; likewise for the other optional libraries. The headers of the
// baselines include no outside library, so they compile either way.

#ifdef RESIDUA_HAVE_FLINT
#define RESIDUA_FLINT(function) function
#else
#define RESIDUA_FLINT(function) nullptr
#endif

#ifdef RESIDUA_HAVE_FFLAS
#define RESIDUA_FFLAS(function) function
#else
#define RESIDUA_FFLAS(function) nullptr
#endif

#ifdef RESIDUA_HAVE_M4RIE
#define RESIDUA_M4RIE(function) function
#else
#define RESIDUA_M4RIE(function) nullptr
#endif

#ifdef RESIDUA_HAVE_ISAL
#define RESIDUA_ISAL(function) function
#else
#define RESIDUA_ISAL(function) nullptr
#endif
