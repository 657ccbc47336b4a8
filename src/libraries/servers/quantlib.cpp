// Serves a generator of QuantLib: quantlib NAME [skipTo]. Only with skipTo can it seek.
#include "qmcheck.h"

#include <algorithm>
#include <map>
#include <ql/math/randomnumbers/faurersg.hpp>
#include <ql/math/randomnumbers/haltonrsg.hpp>
#include <ql/math/randomnumbers/latticersg.hpp>
#include <ql/math/randomnumbers/latticerules.hpp>
#include <ql/math/randomnumbers/sobolrsg.hpp>
#include <string>

using namespace QuantLib;

static SobolRsg::DirectionIntegers table;

template <class Rsg>
static int serve(void (*open)(qmcheck_stream *), void (*seek)(qmcheck_stream *, uint64_t) = nullptr,
                 const char *description = "") {
  qmcheck_generator generator = {nullptr, open, seek, nullptr};
  generator.next = [](qmcheck_stream *s, double *point) {
    const std::vector<Real> &value = static_cast<Rsg *>(s->state)->nextSequence().value;
    std::copy(value.begin(), value.end(), point);
  };
  generator.close = [](qmcheck_stream *s) { delete static_cast<Rsg *>(s->state); };
  return qmcheck_serve(generator, description);
}

template <class Rsg>
static void skipTo(qmcheck_stream *s, uint64_t index) {
  static_cast<Rsg *>(s->state)->skipTo(index);
}

// The seed only fills in dimensions that the table lacks, so it is held fixed.
static void sobol(qmcheck_stream *s) { s->state = new SobolRsg(s->dimension, 1, table); }
static void halton(qmcheck_stream *s) { s->state = new HaltonRsg(s->dimension, 0, false, false); }
static void randomStart(qmcheck_stream *s) { s->state = new HaltonRsg(s->dimension, s->seed); }
static void faure(qmcheck_stream *s) { s->state = new FaureRsg(s->dimension); }

static void lattice(qmcheck_stream *s, Size size) {
  std::vector<Real> z;
  LatticeRule::getRule(LatticeRule::A, z, size);
  s->state = new LatticeRsg(s->dimension, z, size);
}

int main(int count, char **arguments) {
  const std::map<std::string, SobolRsg::DirectionIntegers> tables = {
      {"Jaeckel", SobolRsg::Jaeckel},
      {"JoeKuoD5", SobolRsg::JoeKuoD5},
      {"JoeKuoD7", SobolRsg::JoeKuoD7}};
  std::string name = count > 1 ? arguments[1] : "";
  bool seeks = count > 2;
  if (tables.count(name)) {
    table = tables.at(name);
    return serve<SobolRsg>(sobol, seeks ? skipTo<SobolRsg> : nullptr, "max-points=4294967295");
  }
  if (name == "halton") return serve<HaltonRsg>(halton);
  if (name == "halton-random-start") return serve<HaltonRsg>(randomStart);
  if (name == "faure") return serve<FaureRsg>(faure);
  if (name == "lattice") {
    return serve<LatticeRsg>([](qmcheck_stream *s) { lattice(s, s->size); });
  }
  if (name == "lattice-16384") {
    return serve<LatticeRsg>([](qmcheck_stream *s) { lattice(s, 16384); },
                             seeks ? skipTo<LatticeRsg> : nullptr, "max-points=16384");
  }
  fputs("usage: quantlib TABLE|halton|halton-random-start|faure|lattice|lattice-16384 [skipTo]\n", stderr);
  return 2;
}
