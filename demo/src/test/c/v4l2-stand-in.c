/*
 * Stands in for Linux's webcams, so that tests run the real capture library. Load it with LD_PRELOAD.
 *
 * STAND_IN names a folder. Its subfolder videoN is the camera /dev/videoN, and holds:
 *   bus       the camera's USB address
 *   modes     a line for each mode, like "MJPG 320 240 30"; each has an encoding of its own
 *   0.MJPG, 1.MJPG, dark0.MJPG, dark1.MJPG and the like: the frames, shown in turn
 *   length    makes a film of that many frames, which goes by the clock, so that all cameras are in step
 *   calls     written here: a line for each format and control that is set
 * Empty files of these names give it faults, also while it runs:
 *   unplugged      it is gone
 *   starved        its bus has no bandwidth left
 *   stays-dark     it goes dark when its exposure is held, whatever value is written
 *   borrows        its controls are those of video0
 * Every camera forgets its exposure when that is held, and is dark until the value is written again.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/videodev2.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/timerfd.h>
#include <time.h>
#include <unistd.h>

enum { CAMERAS = 4, DESCRIPTORS = 1024, BUFFERS = 4, BUFFER_BYTES = 1 << 20, SETTLED_EXPOSURE = 156 };

struct mode {
    char encoding[5];
    unsigned width, height, rate;
};

struct controls {
    int exposure_held, exposure_lost, focus_held, balance_held;
};

struct camera {
    struct mode mode;
    struct controls controls;
    void *buffers[BUFFERS];
    unsigned frames;
};

static struct camera cameras[CAMERAS];

/* The camera that each open descriptor stands for. The descriptor is a timer, which wakes select() for every frame. */
static struct camera *opened[DESCRIPTORS];

#define REAL(name) ((__typeof__(&name)) dlsym(RTLD_NEXT, #name))

static struct camera *camera_of(int descriptor) {
    return descriptor >= 0 && descriptor < DESCRIPTORS ? opened[descriptor] : NULL;
}

static int fail(int reason) {
    errno = reason;
    return -1;
}

static FILE *open_file(const struct camera *camera, const char *name, const char *how) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/video%d/%s", getenv("STAND_IN"), (int) (camera - cameras), name);
    return fopen(path, how);
}

/* Reads a file of the camera's, and returns its length; -1 if there is none. */
static long read_file(const struct camera *camera, const char *name, void *bytes, size_t most) {
    FILE *file = open_file(camera, name, "r");
    if (!file) {
        return -1;
    }
    long length = fread(bytes, 1, most, file);
    fclose(file);
    return length;
}

static int has(const struct camera *camera, const char *name) {
    char none;
    return read_file(camera, name, &none, 0) >= 0;
}

static void log_call(const struct camera *camera, const char *what, int value) {
    FILE *file = open_file(camera, "calls", "a");
    fprintf(file, "%s %d\n", what, value);
    fclose(file);
}

/* Finds the mode with an encoding or, if that is 0, the one at an index. */
static int find_mode(const struct camera *camera, uint32_t encoding, unsigned index, struct mode *mode) {
    FILE *file = open_file(camera, "modes", "r");
    int found = 0;
    for (unsigned i = 0; !found; i++) {
        if (fscanf(file, "%4s %u %u %u", mode->encoding, &mode->width, &mode->height, &mode->rate) != 4) {
            break;
        }
        found = encoding ? memcmp(&encoding, mode->encoding, 4) == 0 : i == index;
    }
    fclose(file);
    return found;
}

static struct controls *controls_of(struct camera *camera) {
    return has(camera, "borrows") ? &cameras[0].controls : &camera->controls;
}

static int get_control(const struct controls *controls, struct v4l2_control *control) {
    switch (control->id) {
        case V4L2_CID_EXPOSURE_ABSOLUTE:
            control->value = controls->exposure_lost ? 1 : SETTLED_EXPOSURE;
            return 0;
        case V4L2_CID_FOCUS_AUTO:
            control->value = !controls->focus_held;
            return 0;
        default:
            return fail(EINVAL);
    }
}

static int set_control(struct camera *camera, const struct v4l2_control *control) {
    struct controls *controls = controls_of(camera);
    switch (control->id) {
        case V4L2_CID_EXPOSURE_AUTO:
            controls->exposure_lost = controls->exposure_held = control->value == V4L2_EXPOSURE_MANUAL;
            log_call(camera, "exposure held", controls->exposure_held);
            return 0;
        case V4L2_CID_EXPOSURE_ABSOLUTE:
            controls->exposure_lost = control->value != SETTLED_EXPOSURE;
            log_call(camera, "exposure", control->value);
            return 0;
        case V4L2_CID_FOCUS_AUTO:
            controls->focus_held = !control->value;
            log_call(camera, "focus held", controls->focus_held);
            return 0;
        case V4L2_CID_AUTO_WHITE_BALANCE:
            controls->balance_held = !control->value;
            log_call(camera, "balance held", controls->balance_held);
            return 0;
        default:
            return fail(EINVAL);
    }
}

static long long frame_nanos(const struct camera *camera) {
    return 1000000000 / camera->mode.rate;
}

/* How many of a camera's frames the clock has run for. */
static long long clock_frames(const struct camera *camera) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (now.tv_sec * 1000000000LL + now.tv_nsec) / frame_nanos(camera);
}

static int start_stream(const struct camera *camera, int timer) {
    struct timespec interval = {0, frame_nanos(camera)};
    long long next = (clock_frames(camera) + 1) * frame_nanos(camera);
    struct timespec in_step = {next / 1000000000, next % 1000000000};
    int is_film = has(camera, "length");
    struct itimerspec schedule = {interval, is_film ? in_step : interval};
    return timerfd_settime(timer, is_film ? TFD_TIMER_ABSTIME : 0, &schedule, NULL);
}

static unsigned frame_number(const struct camera *camera, int dark) {
    char length[16] = "";
    int is_film = !dark && read_file(camera, "length", length, sizeof length - 1) > 0;
    return is_film ? clock_frames(camera) % atoi(length) : camera->frames % 2;
}

static int next_frame(struct camera *camera, int timer, struct v4l2_buffer *buffer) {
    uint64_t ticks;
    if (read(timer, &ticks, sizeof ticks) < 0) {
        return fail(EAGAIN);
    }
    int dark = camera->controls.exposure_lost || (camera->controls.exposure_held && has(camera, "stays-dark"));
    char name[32];
    snprintf(name, sizeof name, "%s%u.%s", dark ? "dark" : "", frame_number(camera, dark), camera->mode.encoding);
    buffer->index = camera->frames++ % BUFFERS;
    long length = read_file(camera, name, camera->buffers[buffer->index], BUFFER_BYTES);
    buffer->bytesused = length;
    return length < 0 ? fail(EIO) : 0;
}

/* The requests that ask what a camera is and can do. */
static int describe(const struct camera *camera, unsigned request, void *argument) {
    struct mode mode;
    if (request == VIDIOC_QUERYCAP) {
        struct v4l2_capability *facts = memset(argument, 0, sizeof *facts);
        strcpy((char *) facts->card, "Stand-in");
        read_file(camera, "bus", facts->bus_info, sizeof facts->bus_info - 1);
        facts->device_caps = V4L2_CAP_VIDEO_CAPTURE | V4L2_CAP_STREAMING;
        return 0;
    }
    struct v4l2_fmtdesc *format = argument;
    if (request == VIDIOC_ENUM_FMT && find_mode(camera, 0, format->index, &mode)) {
        memcpy(&format->pixelformat, mode.encoding, 4);
        return 0;
    }
    struct v4l2_frmsizeenum *size = argument;
    if (request == VIDIOC_ENUM_FRAMESIZES && size->index == 0 && find_mode(camera, size->pixel_format, 0, &mode)) {
        size->type = V4L2_FRMSIZE_TYPE_DISCRETE;
        size->discrete = (struct v4l2_frmsize_discrete) {mode.width, mode.height};
        return 0;
    }
    struct v4l2_frmivalenum *rate = argument;
    if (request == VIDIOC_ENUM_FRAMEINTERVALS && rate->index == 0 && find_mode(camera, rate->pixel_format, 0, &mode)) {
        rate->type = V4L2_FRMIVAL_TYPE_DISCRETE;
        rate->discrete = (struct v4l2_fract) {1, mode.rate};
        return 0;
    }
    return fail(EINVAL);
}

static int answer(struct camera *camera, int timer, unsigned request, void *argument) {
    switch (request) {
        case VIDIOC_S_FMT:
            find_mode(camera, ((struct v4l2_format *) argument)->fmt.pix.pixelformat, 0, &camera->mode);
            log_call(camera, camera->mode.encoding, camera->mode.rate);
            return 0;
        case VIDIOC_REQBUFS:
            ((struct v4l2_requestbuffers *) argument)->count = BUFFERS;
            return 0;
        case VIDIOC_QUERYBUF: {
            struct v4l2_buffer *buffer = argument;
            buffer->length = BUFFER_BYTES;
            buffer->m.offset = buffer->index * BUFFER_BYTES;
            return 0;
        }
        case VIDIOC_STREAMON:
            return has(camera, "starved") ? fail(ENOSPC) : start_stream(camera, timer);
        case VIDIOC_DQBUF:
            return next_frame(camera, timer, argument);
        case VIDIOC_G_CTRL:
            return get_control(controls_of(camera), argument);
        case VIDIOC_S_CTRL:
            return set_control(camera, argument);
        case VIDIOC_G_FMT:
        case VIDIOC_S_PARM:
        case VIDIOC_QBUF:
        case VIDIOC_STREAMOFF:
            return 0;
        default:
            return describe(camera, request, argument);
    }
}

int ioctl(int descriptor, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    struct camera *camera = camera_of(descriptor);
    if (!camera) {
        return REAL(ioctl)(descriptor, request, argument);
    }
    return has(camera, "unplugged") ? fail(ENODEV) : answer(camera, descriptor, request, argument);
}

int open(const char *path, int flags, ...) {
    unsigned number;
    if (sscanf(path, "/dev/video%u", &number) != 1) {
        va_list rest;
        va_start(rest, flags);
        int permissions = va_arg(rest, int);
        va_end(rest);
        return REAL(open)(path, flags, permissions);
    }
    if (number >= CAMERAS || !has(&cameras[number], "modes") || has(&cameras[number], "unplugged")) {
        return fail(ENOENT);
    }
    int timer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK);
    if (timer < 0 || timer >= DESCRIPTORS) {
        return fail(EMFILE);
    }
    opened[timer] = &cameras[number];
    return timer;
}

int close(int descriptor) {
    if (camera_of(descriptor)) {
        opened[descriptor] = NULL;
    }
    return REAL(close)(descriptor);
}

void *mmap(void *address, size_t length, int protection, int flags, int descriptor, off_t offset) {
    struct camera *camera = camera_of(descriptor);
    if (!camera) {
        return REAL(mmap)(address, length, protection, flags, descriptor, offset);
    }
    void *memory = REAL(mmap)(NULL, length, protection, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return camera->buffers[offset / BUFFER_BYTES] = memory;
}
