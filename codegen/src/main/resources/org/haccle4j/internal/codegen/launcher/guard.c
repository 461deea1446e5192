/* Preloaded into an engine, this mends what the engine has no setting for. It tells guard.py each
   time that it first takes effect, and the engine gets no input until it has. */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define SSL_VERIFY_PEER 1
#define SSL_VERIFY_FAIL_IF_NO_PEER_CERT 2

static int reports = -1;

static void report_once(char *told, const char *mend) {
  if (!__atomic_test_and_set(told, __ATOMIC_SEQ_CST)) dprintf(reports, "%s\n", mend);
}

/* Runs before the engine's main. */
__attribute__((constructor)) static void announce(void) {
  const char *descriptor = getenv("HACCLE_REPORTS");
  if (descriptor == NULL) return;
  reports = atoi(descriptor);
  unsetenv("HACCLE_REPORTS"); /* A program that this one starts must not speak for it. */
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  struct stat program;
  if (stat("/proc/self/exe", &program) != 0) _exit(1);
  dprintf(reports, "loaded:%llu:%llu\n", (unsigned long long)program.st_dev,
          (unsigned long long)program.st_ino);
  if (getenv("HACCLE_TRIAL") != NULL) {
    if (dlsym(RTLD_NEXT, "SSL_set_verify") != NULL) dprintf(reports, "openssl\n");
    _exit(0);
  }
}

/* The engine would listen on every interface. */
int listen_on_one(int socket, const struct sockaddr_in *address, socklen_t size) __asm__("bind");

int listen_on_one(int socket, const struct sockaddr_in *address, socklen_t size) {
  static char told;
  if (address->sin_family != AF_INET || address->sin_addr.s_addr != INADDR_ANY) {
    return syscall(SYS_bind, socket, address, size);
  }
  struct sockaddr_in narrowed = *address;
  const char *host = getenv("HACCLE_LISTEN");
  if (host == NULL || inet_pton(AF_INET, host, &narrowed.sin_addr) != 1) {
    errno = EINVAL;
    return -1;
  }
  report_once(&told, "bind");
  return syscall(SYS_bind, socket, &narrowed, sizeof narrowed);
}

/* MP-SPDZ checks a certificate that is offered, but would accept a peer that offers none. */
void SSL_set_verify(void *ssl, int mode, void *callback) {
  static char told;
  void (*original)(void *, int, void *) = dlsym(RTLD_NEXT, "SSL_set_verify");
  original(ssl, mode | SSL_VERIFY_PEER | SSL_VERIFY_FAIL_IF_NO_PEER_CERT, callback);
  report_once(&told, "SSL_set_verify");
}
