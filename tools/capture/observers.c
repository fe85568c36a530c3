#include "capture/observers.h"

const Observer **observers_now;

void observers_set(const Observer *observer, bool on) {
    for (ptrdiff_t i = 0; i < arrlen(observers_now); i++) {
        if (observers_now[i] == observer) {
            if (!on)
                arrdel(observers_now, (size_t)i);
            return;
        }
    }
    if (on)
        arrput(observers_now, observer);
}
