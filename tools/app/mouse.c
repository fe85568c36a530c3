#include "app/mouse.h"

#include "app/controls.h"
#include "app/params.h"
#include "app/session.h"
#include "app/view.h"
#include "ui/panel.h"

#include <math.h>

/* What the pressed button has hold of. */
static enum { NOTHING, SLIDER, CAMERA, STEP, XRAY } held;
static float last_x, last_y;

static void slide(float x) {
    const int index = controls.selected_param;
    const LabParam *param = &session.step->params[index];
    if (param->as_int || param->as_float) /* a key may have changed the step since the press */
        session_set_param(index, param_at_fraction(param, panel_fraction_at(x)));
}

static void press_control(int index, float x) {
    const LabParam *param = &session.step->params[index];
    controls.selected_param = index;
    if (param->as_choice || param->as_switch) {
        session_set_param(index, param_neighbour(param, panel_fraction_at(x) < 0.6f ? -1 : 1));
    } else {
        held = SLIDER;
        slide(x);
    }
}

/* The X-ray view shows the picture smaller, and the step hears of the place that it would have without the view. */
static void point(bool drag, float x, float y) {
    const Rect shown = view_shown_layout()->picture, usual = session.layout.picture;
    x = fminf(fmaxf(x - shown.x, 0), shown.width - 1);
    y = fminf(fmaxf(y - shown.y, 0), shown.height - 1);
    session_point(drag, usual.x + roundf(x * usual.width / shown.width),
                  usual.y + roundf(y * usual.height / shown.height));
}

static void press(float x, float y) {
    const int control = session.layout.shown ? panel_control_at(x, y) : -1;
    controls.note[0] = '\0';
    controls.typing = false;
    if (controls.help_open) {
        controls.help_open = false;
    } else if (control >= 0) {
        press_control(control, x);
    } else if (rect_holds(view_shown_layout()->picture, x, y)) {
        held = session.step->drag ? STEP : session.step->camera ? CAMERA : NOTHING;
        point(false, x, y);
        xray_hover(-1, -1);
    } else if (xray_press(x, y)) {
        held = XRAY;
    }
}

static void drag(float x, float y) {
    if (held == SLIDER)
        slide(x);
    else if (held == CAMERA)
        orbit_turn((last_x - x) * ORBIT_DEGREES_PER_PIXEL, (y - last_y) * ORBIT_DEGREES_PER_PIXEL);
    else if (held == STEP)
        point(true, x, y);
    else if (held == XRAY)
        xray_drag(x, y);
}

static void wheel(float x, float y, bool up) {
    if (rect_holds(view_shown_layout()->panel, x, y))
        panel_scroll(up ? -2 : 2);
    else if (!session_shows_xray() || rect_holds(view_shown_layout()->picture, x, y))
        orbit_zoom(up ? 1 / 1.1f : 1.1f);
    else
        xray_wheel(x, y, up ? -1 : 1);
}

void mouse_handle(MouseAction action, int pixel_x, int pixel_y) {
    const float x = (float)pixel_x, y = (float)pixel_y;
    if (action == MOUSE_RELEASE)
        held = NOTHING;
    if (action == MOUSE_MOVE && session_shows_xray() && xray_hover(x, y))
        window_redraw();
    if (action == MOUSE_RELEASE || action == MOUSE_MOVE || (action == MOUSE_DRAG && held == NOTHING))
        return;

    if (action == MOUSE_PRESS)
        press(x, y);
    else if (action == MOUSE_DRAG)
        drag(x, y);
    else
        wheel(x, y, action == MOUSE_WHEEL_UP);
    last_x = x;
    last_y = y;
    window_redraw();
}
