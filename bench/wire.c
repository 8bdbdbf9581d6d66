// LD_PRELOAD library for the benchmark: /dev/spidevB.C and /dev/i2c-B that take the wire's time and nothing else.
// The tests' stand-in asks another process on every call, which would slow a driver that makes many calls.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define REAL(name) ({ static __typeof__(&name) f; f ? f : (f = dlsym(RTLD_NEXT, #name)); })
#define MAX_FD 1024
#define CS_GAP_NS 10000
#define I2C_BIT_NS 10000
#define SLEEP_MARGIN_NS 150000
#define LONGEST_SPIN_NS 2500000

// Shared with the benchmark through the file named by WIRE_COUNTERS.
static struct { int64_t calls, bytes, wire_ns, spin_ns; } *counters;
static struct { int is_i2c, is_spi; uint32_t speed_hz; uint8_t registers[128]; } devices[MAX_FD];

static int64_t now_ns(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

// A sleep overshoots by more than a word takes, and waking costs CPU time, which would be charged to a driver by how it
// divides a picture into calls. So short waits and the end of long ones are spun, and left out of CPU figures.
static void occupy_wire(int64_t bytes, int64_t ns) {
  int64_t end = now_ns(CLOCK_MONOTONIC) + ns;
  if (ns > LONGEST_SPIN_NS) usleep((ns - SLEEP_MARGIN_NS) / 1000);
  int64_t cpu_before = now_ns(CLOCK_THREAD_CPUTIME_ID);
  while (now_ns(CLOCK_MONOTONIC) < end) {}
  int64_t spin = now_ns(CLOCK_THREAD_CPUTIME_ID) - cpu_before;
  __atomic_add_fetch(&counters->calls, 1, __ATOMIC_RELAXED);
  __atomic_add_fetch(&counters->bytes, bytes, __ATOMIC_RELAXED);
  __atomic_add_fetch(&counters->wire_ns, ns, __ATOMIC_RELAXED);
  __atomic_add_fetch(&counters->spin_ns, spin, __ATOMIC_RELAXED);
}

static void occupy_i2c(int64_t bytes) { occupy_wire(bytes, (bytes * 9 + 2) * I2C_BIT_NS); }

// The devices are /dev/null underneath, which is how a reused descriptor is told from one of them.
static int is_device(int fd) {
  struct stat file;
  return !fstat(fd, &file) && S_ISCHR(file.st_mode);
}
static int is_i2c(int fd) { return fd >= 0 && fd < MAX_FD && devices[fd].is_i2c && is_device(fd); }
static int is_spi(int fd) { return fd >= 0 && fd < MAX_FD && devices[fd].is_spi && is_device(fd); }

int open64(const char *path, int flags, ...) {
  va_list list;
  va_start(list, flags);
  mode_t mode = va_arg(list, mode_t);
  va_end(list);
  int i2c = !strncmp(path, "/dev/i2c-", 9);
  if (!i2c && strncmp(path, "/dev/spidev", 11)) return REAL(open64)(path, flags, mode);
  if (!counters) {
    int file = REAL(open64)(getenv("WIRE_COUNTERS"), O_RDWR);
    counters = mmap(NULL, sizeof *counters, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  }
  int fd = REAL(open64)("/dev/null", O_RDWR);
  if (fd < 0 || fd >= MAX_FD) return fd;
  devices[fd].is_i2c = i2c;
  devices[fd].is_spi = !i2c;
  // A MAX6953 powers up scanning four digits. A device that reads zero everywhere is refused.
  if (!devices[fd].registers[0x03]) devices[fd].registers[0x03] = 1;
  return fd;
}
int open(const char *path, int flags, ...) __attribute__((alias("open64")));

// Keeps what is written, so that a check finds a healthy MAX6953. A digit from 0x60 on goes to both planes.
ssize_t pwrite64(int fd, const void *data, size_t length, off64_t at) {
  if (!is_i2c(fd)) return REAL(pwrite64)(fd, data, length, at);
  const uint8_t *bytes = data;
  int first = bytes[0] >= 0x60 ? bytes[0] - 0x40 : bytes[0];
  if (first != 0x05 && first + length <= 128) memcpy(devices[fd].registers + first, bytes + 1, length - 1);
  if (bytes[0] >= 0x60) memcpy(devices[fd].registers + first + 0x20, bytes + 1, length - 1);
  occupy_i2c(length + 1);
  return length;
}

// Python's spidev sends each frame with a plain write, at the speed that it has set before.
ssize_t write(int fd, const void *data, size_t length) {
  if (!is_spi(fd) || !devices[fd].speed_hz) return REAL(write)(fd, data, length);
  occupy_wire(length, length * 8000000000LL / devices[fd].speed_hz + CS_GAP_NS);
  return length;
}

static int spi_message(struct spi_ioc_transfer *transfers, size_t count) {
  int64_t bytes = 0, ns = 0;
  for (size_t i = 0; i < count; i++) {
    bytes += transfers[i].len;
    ns += transfers[i].len * 8000000000LL / transfers[i].speed_hz + CS_GAP_NS;
  }
  occupy_wire(bytes, ns);
  return bytes;
}

int ioctl(int fd, unsigned long request, ...) {
  va_list list;
  va_start(list, request);
  void *argument = va_arg(list, void *);
  va_end(list);
  if (_IOC_TYPE(request) == SPI_IOC_MAGIC) {
    if (request == SPI_IOC_WR_MAX_SPEED_HZ && is_spi(fd)) devices[fd].speed_hz = *(uint32_t *)argument;
    return _IOC_NR(request) ? 0 : spi_message(argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
  }
  if (!is_i2c(fd)) return REAL(ioctl)(fd, request, argument);
  if (request != I2C_SMBUS) return 0;
  struct i2c_smbus_ioctl_data *call = argument;
  uint8_t *block = call->data->block;
  memcpy(block + 1, devices[fd].registers + (call->command & 0x7f), block[0]);
  occupy_i2c(block[0] + 3);
  return 0;
}
