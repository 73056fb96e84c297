#pragma once

#include "lvgl.h"

/* host.c: start-up, the counters, and the line to the runner. */
void report(const char *scene, const char *name, uint32_t value);
void require(bool holds);
uint32_t ticks(void (*work)(void));
uint32_t peak_stack(void);
int create_file(const char *name);
void write_file(int file, const void *bytes, uint32_t length);

/* What the toolkit is told in one frame. */
typedef struct {
    uint16_t now_ms;
    int16_t x, y;
    uint8_t is_pressed, count;
} input_t;

typedef struct {
    const char *name;
    uint32_t frames;
    const input_t *inputs;
} scene_t;

/* The scenes' places, texts and inputs. The runner writes this from benches/scenes. */
#include "scenes.h"

/* default.c or best.c: the widgets. */
void style_screen(lv_obj_t *screen);
lv_obj_t *add_button(lv_obj_t *parent, const char *caption);
lv_obj_t *add_slider(lv_obj_t *parent);
lv_obj_t *add_list(lv_obj_t *parent, lv_event_cb_t on_row);

void row_text(char text[ROW_TEXT_BYTES], uint32_t row);
