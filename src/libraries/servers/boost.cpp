// Serves an engine of Boost.Random: boost sobol|niederreiter|faure.
#include "qmcheck.h"

#include <boost/random/faure.hpp>
#include <boost/random/niederreiter_base2.hpp>
#include <boost/random/sobol.hpp>
#include <string>

static double unit(double coordinate) { return coordinate; }
static double unit(uint64_t coordinate) { return (coordinate >> 11) * 0x1p-53; }

template <class Engine>
static int serve() {
  qmcheck_generator generator = {};
  generator.open = [](qmcheck_stream *s) { s->state = new Engine(s->dimension); };
  generator.next = [](qmcheck_stream *s, double *point) {
    for (uint32_t j = 0; j < s->dimension; j++) point[j] = unit((*static_cast<Engine *>(s->state))());
  };
  // For these engines the seed is the index of the next point.
  generator.seek = [](qmcheck_stream *s, uint64_t index) { static_cast<Engine *>(s->state)->seed(index); };
  generator.close = [](qmcheck_stream *s) { delete static_cast<Engine *>(s->state); };
  return qmcheck_serve(generator, "");
}

int main(int count, char **arguments) {
  std::string name = count == 2 ? arguments[1] : "";
  if (name == "sobol") return serve<boost::random::sobol>();
  if (name == "niederreiter") return serve<boost::random::niederreiter_base2>();
  if (name == "faure") return serve<boost::random::faure>();
  fputs("usage: boost sobol|niederreiter|faure\n", stderr);
  return 2;
}
