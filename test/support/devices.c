// LD_PRELOAD library: answers /dev/spidevB.C and /dev/i2c-B from the board on the Unix socket
// named by BOARD_SOCKET, so that the real spi-device and i2c-bus addons run without hardware.
// One line goes out for each system call; the reply is "ERRNO WAIT_US HEX". The board is board.js.
//   open PATH
//   spi MODE SPEED:BITS:CS_CHANGE:BUFFERS:HEX ...   one field for each transfer; BUFFERS is 1 (tx) + 2 (rx)
//   mode MODE                                       only for a mode other than 0
//   address ADDRESS FORCE
//   i2c BYTES_TO_READ HEX
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#define MAX_FD 4096
#define MAX_BYTES 8192
#define REAL(name) ({ static __typeof__(&name) f; f ? f : (f = dlsym(RTLD_NEXT, #name)); })

static struct device {
  int open;
  __u8 mode, bits;
  __u32 speed;
  pthread_mutex_t lock;
} devices[MAX_FD];

static int is_device(int fd) { return fd >= 0 && fd < MAX_FD && devices[fd].open; }
static int fail(int code) { errno = code; return -1; }

static void put_hex(FILE *out, const __u8 *bytes, size_t length) {
  for (size_t i = 0; i < length; i++) fprintf(out, "%02x", bytes ? bytes[i] : 0);
}

// Sends one request, waits as long as the wire would take, and decodes the bytes read into `in`.
static int ask(int fd, const char *request, __u8 *in) {
  char reply[2 * MAX_BYTES + 64];
  size_t length = 0;
  pthread_mutex_lock(&devices[fd].lock);
  int alive = send(fd, request, strlen(request), MSG_NOSIGNAL) > 0;
  while (alive && (length == 0 || reply[length - 1] != '\n')) {
    ssize_t got = recv(fd, reply + length, sizeof reply - 1 - length, 0);
    if (got > 0) length += got;
    else alive = got < 0 && errno == EINTR;
  }
  pthread_mutex_unlock(&devices[fd].lock);
  if (!alive) return fail(EIO);
  reply[length] = 0;
  int code, wait_us, at;
  sscanf(reply, "%d %d %n", &code, &wait_us, &at);
  for (char *hex = reply + at; in && hex[0] && hex[1]; hex += 2) sscanf(hex, "%2hhx", in++);
  // A signal must not cut the wait short, or the board would take the next call for an overlapping one.
  struct timespec left = {wait_us / 1000000, wait_us % 1000000 * 1000L};
  while (wait_us > 0 && nanosleep(&left, &left) && errno == EINTR) continue;
  return code ? fail(code) : 0;
}

static int open_device(const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  snprintf(address.sun_path, sizeof address.sun_path, "%s", getenv("BOARD_SOCKET"));
  int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (fd < 0) return -1;
  char request[128];
  snprintf(request, sizeof request, "open %.100s\n", path);
  int code = fd >= MAX_FD ? EMFILE : 0;
  if (!code) {
    // 125 MHz is the Raspberry Pi's limit, and what a caller gets who sets no speed.
    devices[fd] = (struct device){0, 0, 8, 125000000, PTHREAD_MUTEX_INITIALIZER};
    if (connect(fd, (void *)&address, sizeof address) || ask(fd, request, NULL)) code = errno;
  }
  if (code) return REAL(close)(fd), fail(code);
  devices[fd].open = 1;
  return fd;
}

static int spi_message(int fd, struct spi_ioc_transfer *transfers, size_t count) {
  size_t total = 0, size;
  for (size_t i = 0; i < count; i++) total += transfers[i].len;
  if (total > MAX_BYTES) return fail(EMSGSIZE);
  char *request;
  FILE *out = open_memstream(&request, &size);
  fprintf(out, "spi %d", devices[fd].mode);
  for (struct spi_ioc_transfer *t = transfers; t < transfers + count; t++) {
    fprintf(out, " %u:%d:%d:%d:", t->speed_hz ?: devices[fd].speed, t->bits_per_word ?: devices[fd].bits,
            t->cs_change, (t->tx_buf ? 1 : 0) | (t->rx_buf ? 2 : 0));
    put_hex(out, (__u8 *)t->tx_buf, t->len);
  }
  fputc('\n', out);
  fclose(out);
  __u8 in[MAX_BYTES], *next = in;
  int result = ask(fd, request, in), code = errno;
  free(request);
  if (result) return fail(code);
  for (size_t i = 0; i < count; next += transfers[i++].len)
    if (transfers[i].rx_buf) memcpy((void *)transfers[i].rx_buf, next, transfers[i].len);
  return total;
}

// A write, a read, or a write and a read joined by a repeated start.
static int i2c_message(int fd, const __u8 *bytes, size_t length, __u8 *in, size_t wanted) {
  if (length > MAX_BYTES || wanted > MAX_BYTES) return fail(EINVAL);
  char *request;
  size_t size;
  FILE *out = open_memstream(&request, &size);
  fprintf(out, "i2c %zu ", wanted);
  put_hex(out, bytes, length);
  fputc('\n', out);
  fclose(out);
  int result = ask(fd, request, in), code = errno;
  free(request);
  return result ? fail(code) : 0;
}

static int smbus(int fd, struct i2c_smbus_ioctl_data *call) {
  int reading = call->read_write == I2C_SMBUS_READ;
  __u8 out[34] = {call->command}, *data = (__u8 *)call->data;
  size_t length;
  switch (call->size) {
    case I2C_SMBUS_QUICK: return i2c_message(fd, out, 0, NULL, 0);
    case I2C_SMBUS_BYTE: return i2c_message(fd, out, !reading, data, reading);
    case I2C_SMBUS_BYTE_DATA: length = 1; break;
    case I2C_SMBUS_WORD_DATA: length = 2; break;
    case I2C_SMBUS_I2C_BLOCK_BROKEN: length = reading ? (*data = 32) : *data; data++; break;
    case I2C_SMBUS_I2C_BLOCK_DATA: length = *data++; break;
    default: return fail(EOPNOTSUPP);
  }
  if (length > 32) return fail(EINVAL);
  if (reading) return i2c_message(fd, out, 1, data, length);
  memcpy(out + 1, data, length);
  return i2c_message(fd, out, length + 1, NULL, 0);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list list;
  va_start(list, request);
  void *argument = va_arg(list, void *);
  va_end(list);
  if (!is_device(fd)) return REAL(ioctl)(fd, request, argument);
  struct device *device = &devices[fd];
  char line[32];
  switch (request) {
    case SPI_IOC_RD_MODE: return *(__u8 *)argument = device->mode, 0;
    case SPI_IOC_WR_MODE:
      snprintf(line, sizeof line, "mode %d\n", *(__u8 *)argument);
      if (*(__u8 *)argument && ask(fd, line, NULL)) return -1;
      return device->mode = *(__u8 *)argument, 0;
    case SPI_IOC_RD_BITS_PER_WORD: return *(__u8 *)argument = device->bits, 0;
    case SPI_IOC_WR_BITS_PER_WORD: return device->bits = *(__u8 *)argument, 0;
    case SPI_IOC_RD_MAX_SPEED_HZ: return *(__u32 *)argument = device->speed, 0;
    case SPI_IOC_WR_MAX_SPEED_HZ: return device->speed = *(__u32 *)argument, 0;
    case I2C_FUNCS: return *(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL, 0;
    case I2C_SMBUS: return smbus(fd, argument);
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
      snprintf(line, sizeof line, "address %d %d\n", (int)(long)argument, request == I2C_SLAVE_FORCE);
      return ask(fd, line, NULL);
  }
  if (_IOC_TYPE(request) == SPI_IOC_MAGIC && _IOC_NR(request) == 0)
    return spi_message(fd, argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer));
  return fail(ENOTTY);
}

#define OPEN(name)                                                                              \
  int name(const char *path, int flags, ...) {                                                  \
    va_list list;                                                                               \
    va_start(list, flags);                                                                      \
    mode_t mode = va_arg(list, mode_t);                                                         \
    va_end(list);                                                                               \
    int ours = !strncmp(path, "/dev/spidev", 11) || !strncmp(path, "/dev/i2c-", 9);             \
    return ours && getenv("BOARD_SOCKET") ? open_device(path) : REAL(name)(path, flags, mode);  \
  }
OPEN(open)
OPEN(open64)

ssize_t pwrite64(int fd, const void *bytes, size_t length, off64_t at) {
  if (!is_device(fd)) return REAL(pwrite64)(fd, bytes, length, at);
  return i2c_message(fd, bytes, length, NULL, 0) ?: (ssize_t)length;
}

ssize_t pread64(int fd, void *bytes, size_t length, off64_t at) {
  if (!is_device(fd)) return REAL(pread64)(fd, bytes, length, at);
  return i2c_message(fd, NULL, 0, bytes, length) ?: (ssize_t)length;
}

int close(int fd) {
  if (is_device(fd)) devices[fd].open = 0;
  return REAL(close)(fd);
}

// libuv closes files with syscall(SYS_close), which would leave a stale entry in `devices`.
long syscall(long number, ...) {
  va_list list;
  va_start(list, number);
  long a[6];
  for (int i = 0; i < 6; i++) a[i] = va_arg(list, long);
  va_end(list);
  if (number == SYS_close && is_device(a[0])) devices[a[0]].open = 0;
  return REAL(syscall)(number, a[0], a[1], a[2], a[3], a[4], a[5]);
}
