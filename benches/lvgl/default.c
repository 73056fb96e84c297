/* The widgets as LVGL's own examples make them, in its default theme. */

#include "bench.h"

/* Each row is two objects on the heap, so there are only enough for the fling. */
enum { LIST_ROWS = 30 };

void style_screen(lv_obj_t *screen) {
    LV_UNUSED(screen);
}

lv_obj_t *add_button(lv_obj_t *parent, const char *caption) {
    lv_obj_t *button = lv_button_create(parent);
    lv_obj_t *label = lv_label_create(button);
    lv_label_set_text(label, caption);
    lv_obj_center(label);
    return button;
}

lv_obj_t *add_slider(lv_obj_t *parent) {
    return lv_slider_create(parent);
}

lv_obj_t *add_list(lv_obj_t *parent, lv_event_cb_t on_row) {
    lv_obj_t *list = lv_list_create(parent);
    for (uint32_t row = 0; row < LIST_ROWS; row++) {
        char text[ROW_TEXT_BYTES];
        row_text(text, row);
        lv_obj_t *button = lv_list_add_button(list, NULL, text);
        lv_obj_set_height(button, ROW_HEIGHT);
        lv_obj_add_event_cb(button, on_row, LV_EVENT_CLICKED, NULL);
    }
    return list;
}
