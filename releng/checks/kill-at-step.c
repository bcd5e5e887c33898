/* Preloaded into a process, kills it at step number KILL_AT_STEP: halfway through a write to a file, or before a rename. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static int is_last_step(void) {
  static int steps;
  return ++steps == atoi(getenv("KILL_AT_STEP"));
}

ssize_t write(int file, const void *bytes, size_t count) {
  ssize_t (*real)(int, const void *, size_t) = dlsym(RTLD_NEXT, "write");
  struct stat status;
  if (file > STDERR_FILENO && fstat(file, &status) == 0 && S_ISREG(status.st_mode) && is_last_step()) {
    real(file, bytes, count / 2);
    raise(SIGKILL);
  }
  return real(file, bytes, count);
}

int rename(const char *from, const char *to) {
  int (*real)(const char *, const char *) = dlsym(RTLD_NEXT, "rename");
  if (is_last_step()) {
    raise(SIGKILL);
  }
  return real(from, to);
}
