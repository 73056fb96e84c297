/* The cheapest widgets that look like ours: no theme, constant styles, and rows recycled by hand. */

#include "bench.h"

#define STYLE(name, ...)                                                              \
    static const lv_style_const_prop_t name##_props[] = {__VA_ARGS__, LV_STYLE_CONST_PROPS_END}; \
    static LV_STYLE_CONST_INIT(name, name##_props)
#define FILL(r, g, b) LV_STYLE_CONST_BG_COLOR(LV_COLOR_MAKE(r, g, b)), LV_STYLE_CONST_BG_OPA(LV_OPA_COVER)
#define ROUND LV_STYLE_CONST_RADIUS(LV_RADIUS_CIRCLE)

STYLE(background, FILL(0xEF, 0xF3, 0xF7));
STYLE(face, FILL(0xD6, 0xDF, 0xE7), LV_STYLE_CONST_RADIUS(8));
STYLE(pressed, FILL(0xAC, 0xB5, 0xBD));
STYLE(track, FILL(0xD6, 0xDF, 0xE7), ROUND);
STYLE(accent, FILL(0x18, 0x65, 0xDE), ROUND);
STYLE(knob_size, LV_STYLE_CONST_PAD_LEFT(7), LV_STYLE_CONST_PAD_RIGHT(7), LV_STYLE_CONST_PAD_TOP(7),
      LV_STYLE_CONST_PAD_BOTTOM(7));
STYLE(scroll_bar, FILL(0x7B, 0x86, 0x94), LV_STYLE_CONST_WIDTH(4));
STYLE(row_style, LV_STYLE_CONST_WIDTH(LV_PCT(100)), LV_STYLE_CONST_HEIGHT(ROW_HEIGHT), LV_STYLE_CONST_PAD_LEFT(8),
      LV_STYLE_CONST_PAD_TOP(12), LV_STYLE_CONST_BORDER_WIDTH(1), LV_STYLE_CONST_BORDER_SIDE(LV_BORDER_SIDE_BOTTOM),
      LV_STYLE_CONST_BORDER_COLOR(LV_COLOR_MAKE(0xD6, 0xDF, 0xE7)));

/* As many as can be partly in sight. Row n is shown by label n % LABELS. */
enum { LABELS = LIST_HEIGHT / ROW_HEIGHT + 1 };
static char texts[LABELS][ROW_TEXT_BYTES];
static int32_t shown[LABELS];

void style_screen(lv_obj_t *screen) {
    lv_obj_add_style(screen, &background, 0);
}

lv_obj_t *add_button(lv_obj_t *parent, const char *caption) {
    lv_obj_t *button = lv_button_create(parent);
    lv_obj_add_style(button, &face, 0);
    lv_obj_add_style(button, &pressed, LV_STATE_PRESSED);
    lv_obj_t *label = lv_label_create(button);
    lv_label_set_text_static(label, caption);
    lv_obj_center(label);
    return button;
}

lv_obj_t *add_slider(lv_obj_t *parent) {
    lv_obj_t *slider = lv_slider_create(parent);
    lv_obj_add_style(slider, &track, 0);
    lv_obj_add_style(slider, &accent, LV_PART_INDICATOR);
    lv_obj_add_style(slider, &accent, LV_PART_KNOB);
    lv_obj_add_style(slider, &knob_size, LV_PART_KNOB);
    return slider;
}

static void recycle(lv_obj_t *list) {
    int32_t first = LV_CLAMP(0, lv_obj_get_scroll_y(list) / ROW_HEIGHT, ROWS - LABELS);
    for (int32_t row = first; row < first + LABELS; row++) {
        int32_t slot = row % LABELS;
        if (shown[slot] == row) continue;
        shown[slot] = row;
        row_text(texts[slot], row);
        lv_obj_t *label = lv_obj_get_child(list, slot);
        lv_label_set_text_static(label, texts[slot]);
        lv_obj_set_y(label, row * ROW_HEIGHT);
    }
}

static void on_scroll(lv_event_t *event) {
    recycle(lv_event_get_target(event));
}

static void on_measure(lv_event_t *event) {
    lv_event_get_self_size_info(event)->y = ROWS * ROW_HEIGHT;
}

lv_obj_t *add_list(lv_obj_t *parent, lv_event_cb_t on_row) {
    lv_obj_t *list = lv_obj_create(parent);
    /* With a background of its own, the screen behind it is not drawn. */
    lv_obj_add_style(list, &background, 0);
    lv_obj_add_style(list, &scroll_bar, LV_PART_SCROLLBAR);
    lv_obj_set_scroll_dir(list, LV_DIR_VER);
    for (int slot = 0; slot < LABELS; slot++) {
        lv_obj_t *label = lv_label_create(list);
        lv_label_set_long_mode(label, LV_LABEL_LONG_MODE_CLIP);
        lv_obj_add_style(label, &row_style, 0);
        lv_obj_add_flag(label, LV_OBJ_FLAG_CLICKABLE);
        lv_obj_remove_flag(label, LV_OBJ_FLAG_SCROLLABLE);
        lv_obj_add_event_cb(label, on_row, LV_EVENT_CLICKED, NULL);
        shown[slot] = -1;
    }
    lv_obj_add_event_cb(list, on_scroll, LV_EVENT_SCROLL, NULL);
    lv_obj_add_event_cb(list, on_measure, LV_EVENT_GET_SELF_SIZE, NULL);
    recycle(list);
    return list;
}
