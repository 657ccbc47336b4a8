/*
 * qmcheck.h: turns a generator in C or C++ into a server for `qmcheck run serve:./program`.
 * It needs C99 or C++11 and no library. Licensed under Apache-2.0.
 *
 * A sampler, as renderers write it:
 *
 *   static uint32_t sample(uint32_t index, uint32_t dimension, uint32_t seed) { ... }
 *   int main(void) { return qmcheck_serve_sample(sample, "max-dim=4"); }
 *
 * A stream:
 *
 *   static void next(qmcheck_stream *stream, double *point) { ... }
 *   int main(void) { return qmcheck_serve_stream(next, ""); }
 *
 * An integrand, for `qmcheck integrate serve:./program`:
 *
 *   static double price(const double *x, uint32_t dimension) { ... }
 *   int main(void) { return qmcheck_serve_integrand(price, "max-dim=64"); }
 *
 * The last argument states limits and claims, in the words of docs/reference/protocol.md. What the program
 * prints once it is serving goes to standard error, and a C++ exception becomes an error.
 */
#ifndef QMCHECK_H
#define QMCHECK_H

#if defined(__STRICT_ANSI__) && !defined(_POSIX_C_SOURCE) && !defined(__cplusplus)
#define _POSIX_C_SOURCE 200809L /* For clock_gettime. */
#endif

#include <fcntl.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif
#ifdef __cplusplus
#include <exception>
#endif

/* One of the streams that are open. The header sets every field but the last. */
typedef struct {
  uint32_t dimension; /* The number of coordinates of a point. */
  uint64_t size;      /* The number of points in the set. A sequence ignores it. */
  uint64_t seed;
  uint64_t index; /* The index of the point that comes next, from 0. */
  void *state;    /* Yours, and NULL at first. */
} qmcheck_stream;

/* A generator with state. Only `next` is required. */
typedef struct {
  /* Writes the point at stream->index: stream->dimension values in [0, 1). */
  void (*next)(qmcheck_stream *stream, double *point);
  /* Sets stream->state up. If it reports a limit or an error, `close` is not called. */
  void (*open)(qmcheck_stream *stream);
  /* Moves from stream->index to `index`, forwards or backwards. A generator that computes each
   * point from stream->index leaves this out and has the word "seek" in its description. */
  void (*seek)(qmcheck_stream *stream, uint64_t index);
  /* Releases stream->state. Without it, the state is passed to free(). */
  void (*close)(qmcheck_stream *stream);
} qmcheck_generator;

/* Returns one coordinate, times 2^32. The dimension counts from 0. */
typedef uint32_t (*qmcheck_sample)(uint32_t index, uint32_t dimension, uint32_t seed);

/* Returns the value at a point, which has `dimension` coordinates. */
typedef double (*qmcheck_integrand)(const double *x, uint32_t dimension);

/* The reply to the current request if it has failed, and otherwise empty. */
static char qmcheck_failure_[512];

static inline void qmcheck_fail_(const char *kind, const char *format, va_list arguments) {
  size_t length = strlen(strcpy(qmcheck_failure_, kind));
  vsnprintf(qmcheck_failure_ + length, sizeof qmcheck_failure_ - length, format, arguments);
  for (char *c = qmcheck_failure_; *c; c++) {
    if (*c == '\n' || *c == '\r') *c = ' ';
  }
}

/* Refuses the current request as past a limit, which is sound. Call it as printf, and return. */
static inline void qmcheck_limit(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  qmcheck_fail_("limit ", format, arguments);
  va_end(arguments);
}

/* Reports that the generator or integrand has failed. Call it as printf, and return. */
static inline void qmcheck_error(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  qmcheck_fail_("error ", format, arguments);
  va_end(arguments);
}

/* The implementation. Names that end in an underscore are private. */

typedef struct {
  qmcheck_generator generator;
  qmcheck_sample sample; /* If set, it takes the place of the generator. */
  const char *description;
  int replies;              /* The original standard output. */
  qmcheck_stream **streams; /* By id. qmcheck reuses ids, so they stay small. */
  size_t stream_count;
  void *points;
  size_t capacity;
  qmcheck_integrand integrand; /* If set, there is no generator. */
} qmcheck_server_;

static inline void *qmcheck_resize_(void *memory, size_t bytes) {
  memory = realloc(memory, bytes);
  if (!memory) {
    fputs("qmcheck.h: out of memory\n", stderr);
    exit(1);
  }
  return memory;
}

/* Ends a child that the generator forked and left running. The first call is the server's own. */
static inline void qmcheck_end_if_forked_(void) {
#ifndef _WIN32
  static long server;
  if (!server) server = (long)getpid();
  if (server != (long)getpid()) _exit(0);
#endif
}

static inline void qmcheck_write_(const qmcheck_server_ *server, const void *data, size_t bytes) {
  qmcheck_end_if_forked_();
  for (size_t done = 0; done < bytes;) {
    long count = (long)write(server->replies, (const char *)data + done, (unsigned)(bytes - done));
    if (count < 0) exit(1);
    done += (size_t)count;
  }
}

static inline void qmcheck_print_(const qmcheck_server_ *server, const char *text) {
  qmcheck_write_(server, text, strlen(text));
}

/* Returns 0 where there is no clock. qmcheck then times the replies itself. */
static inline unsigned long long qmcheck_nanoseconds_(void) {
#ifdef CLOCK_MONOTONIC
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (unsigned long long)now.tv_sec * 1000000000u + (unsigned long long)now.tv_nsec;
#else
  return 0;
#endif
}

static inline void qmcheck_open_(qmcheck_server_ *server, size_t id, qmcheck_stream arguments) {
  for (; server->stream_count <= id; server->stream_count++) {
    size_t bytes = (server->stream_count + 1) * sizeof *server->streams;
    server->streams = (qmcheck_stream **)qmcheck_resize_(server->streams, bytes);
    server->streams[server->stream_count] =
        (qmcheck_stream *)qmcheck_resize_(NULL, sizeof(qmcheck_stream));
  }
  *server->streams[id] = arguments;
  if (server->generator.open) server->generator.open(server->streams[id]);
}

static inline void qmcheck_reserve_(qmcheck_server_ *server, size_t bytes) {
  if (bytes > server->capacity) {
    server->points = qmcheck_resize_(server->points, bytes);
    server->capacity = bytes;
  }
}

/* Sends the start of the buffer as the data of a reply, unless the request has failed. */
static inline void qmcheck_send_(const qmcheck_server_ *server, size_t bytes) {
  if (!qmcheck_failure_[0]) {
    char header[32];
    snprintf(header, sizeof header, "data %llu\n", (unsigned long long)bytes);
    qmcheck_print_(server, header);
    qmcheck_write_(server, server->points, bytes);
  }
}

/* Reads points and sends their values, each of which overwrites a point that is done with. */
static inline void qmcheck_values_(qmcheck_server_ *server, uint32_t dimension, size_t count) {
  qmcheck_reserve_(server, count * dimension * sizeof(double));
  double *numbers = (double *)server->points;
  if (fread(numbers, dimension * sizeof(double), count, stdin) != count) exit(1);
  for (size_t i = 0; i < count && !qmcheck_failure_[0]; i++) {
    numbers[i] = server->integrand(numbers + i * dimension, dimension);
  }
  qmcheck_send_(server, count * sizeof(double));
}

/* Sends the next points, and returns the nanoseconds that it took to compute them. */
static inline unsigned long long qmcheck_next_(qmcheck_server_ *server, qmcheck_stream *stream,
                                               size_t count) {
  const uint32_t dimension = stream->dimension;
  const size_t bytes = count * dimension * (server->sample ? sizeof(uint32_t) : sizeof(double));
  qmcheck_reserve_(server, bytes);
  if (!server->sample) {
    /* qmcheck reports this NaN as a coordinate that was never written. */
    const uint64_t unwritten = UINT64_C(0x7ff80000deadbeef);
    for (size_t k = 0; k < bytes; k += sizeof unwritten) {
      memcpy((char *)server->points + k, &unwritten, sizeof unwritten);
    }
  }
  unsigned long long start = qmcheck_nanoseconds_();
  for (size_t i = 0; i < count && !qmcheck_failure_[0]; i++, stream->index++) {
    if (server->sample) {
      uint32_t *point = (uint32_t *)server->points + i * dimension;
      for (uint32_t j = 0; j < dimension; j++) {
        point[j] = server->sample((uint32_t)stream->index, j, (uint32_t)stream->seed);
      }
    } else {
      server->generator.next(stream, (double *)server->points + i * dimension);
    }
  }
  unsigned long long elapsed = qmcheck_nanoseconds_() - start;
  qmcheck_send_(server, bytes);
  return elapsed;
}

/* Carries out one request. Unless it fails, it is answered too. */
static inline void qmcheck_answer_(qmcheck_server_ *server, const char *request) {
  const qmcheck_generator *generator = &server->generator;
  char verb[16] = "";
  char reply[32] = "ok\n";
  unsigned long long id = 0, number = 0, size = 0, seed = 0;
  sscanf(request, "%15s %llu %llu %llu %llu", verb, &id, &number, &size, &seed);
  qmcheck_stream *stream = id < server->stream_count ? server->streams[id] : NULL;
  if (!strcmp(verb, "describe")) {
    qmcheck_print_(server, "ok protocol=1 ");
    qmcheck_print_(server, server->sample ? "type=uint32 max-points=4294967296 " : "type=float64 ");
    qmcheck_print_(server, server->sample || generator->seek ? "seek " : "");
    qmcheck_print_(server, server->integrand ? "integrand " : "");
    qmcheck_print_(server, server->description ? server->description : "");
    strcpy(reply, "\n");
  } else if (server->integrand && !strcmp(verb, "values")) {
    qmcheck_values_(server, (uint32_t)id, (size_t)number);
  } else if (!server->integrand && !strcmp(verb, "open")) {
    qmcheck_stream arguments = {(uint32_t)number, size, seed, 0, NULL};
    qmcheck_open_(server, (size_t)id, arguments);
  } else if (stream && !strcmp(verb, "next")) {
    unsigned long long elapsed = qmcheck_next_(server, stream, (size_t)number);
    if (elapsed) snprintf(reply, sizeof reply, "ok %llu\n", elapsed);
  } else if (stream && !strcmp(verb, "seek")) {
    if (generator->seek) generator->seek(stream, number);
    stream->index = number;
  } else if (stream && !strcmp(verb, "close")) {
    if (generator->close) {
      generator->close(stream);
    } else {
      free(stream->state);
    }
  } else {
    qmcheck_error("the request %s is not understood", verb);
  }
  if (!qmcheck_failure_[0]) qmcheck_print_(server, reply);
}

static inline int qmcheck_run_(qmcheck_generator generator, qmcheck_sample sample,
                               qmcheck_integrand integrand, const char *description) {
  qmcheck_server_ server = {generator, sample, description, dup(1), NULL, 0, NULL, 0, integrand};
  dup2(2, 1); /* Also takes along what has been printed and not yet flushed. */
#ifdef _WIN32
  _setmode(server.replies, _O_BINARY);
  _setmode(0, _O_BINARY);
#elif defined(__linux__)
  /* F_SETPIPE_SZ, which has a name only under _GNU_SOURCE. A whole reply then fits in the pipe. */
  fcntl(server.replies, 1031, 1 << 20);
  if (integrand) fcntl(0, 1031, 1 << 20);
#endif
  qmcheck_end_if_forked_();
  char request[128];
  for (fflush(stdout); fgets(request, sizeof request, stdin); fflush(stdout)) {
    qmcheck_failure_[0] = '\0';
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
      qmcheck_answer_(&server, request);
    } catch (const std::exception &exception) {
      qmcheck_error("std::exception: %s", exception.what());
    }
#else
    qmcheck_answer_(&server, request);
#endif
    if (qmcheck_failure_[0]) {
      qmcheck_print_(&server, qmcheck_failure_);
      qmcheck_print_(&server, "\n");
    }
  }
  while (server.stream_count > 0) free(server.streams[--server.stream_count]);
  free(server.streams);
  free(server.points);
  return 0;
}

/* Each of these serves until qmcheck has finished, and returns the exit status for main. */

static inline int qmcheck_serve(qmcheck_generator generator, const char *description) {
  return qmcheck_run_(generator, NULL, NULL, description);
}

static inline int qmcheck_serve_stream(void (*next)(qmcheck_stream *, double *),
                                       const char *description) {
  qmcheck_generator generator = {next, NULL, NULL, NULL};
  return qmcheck_run_(generator, NULL, NULL, description);
}

static inline int qmcheck_serve_sample(qmcheck_sample sample, const char *description) {
  qmcheck_generator none = {NULL, NULL, NULL, NULL};
  return qmcheck_run_(none, sample, NULL, description);
}

static inline int qmcheck_serve_integrand(qmcheck_integrand integrand, const char *description) {
  qmcheck_generator none = {NULL, NULL, NULL, NULL};
  return qmcheck_run_(none, NULL, integrand, description);
}

#endif
