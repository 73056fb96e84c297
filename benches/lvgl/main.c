/* The UI scenes on LVGL. With SIZE, only the buttons-and-list program, for its flash and RAM.
 *
 * A scene fails unless the finger did what it is meant to do. */

#include "bench.h"

/* What our driver sends to open a window. */
enum { WINDOW_BYTES = 16 };
enum { FRAME_MS = 33, FRAME_LIMIT = 600 };
enum { MARGIN = 8, BAR_HEIGHT = 36, TRACK_HEIGHT = 10, KNOB_RADIUS = 12 };

static uint8_t buffer[BUFFER_BYTES] __attribute__((aligned(4)));
static input_t input;
static lv_indev_t *finger;
static lv_obj_t *counter;
static uint32_t clicks, counted;
static volatile uint32_t bytes_sent;
static int picture_file;

/* It only takes note of the slice, as DMA would. */
static void flush(lv_display_t *display, const lv_area_t *area, uint8_t *pixels) {
    uint32_t length = 2 * lv_area_get_size(area);
    __asm__ volatile("" : : "r"(pixels) : "memory");
    bytes_sent += WINDOW_BYTES + length;
    if (!SIZE && picture_file) write_file(picture_file, pixels, length);
    lv_display_flush_ready(display);
}

static void read_finger(lv_indev_t *device, lv_indev_data_t *data) {
    LV_UNUSED(device);
    data->point = (lv_point_t){input.x, input.y};
    data->state = input.is_pressed ? LV_INDEV_STATE_PRESSED : LV_INDEV_STATE_RELEASED;
}

static void on_click(lv_event_t *event) {
    LV_UNUSED(event);
    clicks++;
}

void row_text(char text[ROW_TEXT_BYTES], uint32_t row) {
    const char *name = ROW_NAMES[row % (sizeof ROW_NAMES / sizeof *ROW_NAMES)];
    lv_snprintf(text, ROW_TEXT_BYTES, "%05u %s", (unsigned)row, name);
}

static lv_obj_t *start(void) {
    lv_init();
    lv_display_t *display = lv_display_create(SCREEN_WIDTH, SCREEN_HEIGHT);
    lv_display_set_buffers(display, buffer, NULL, sizeof buffer, LV_DISPLAY_RENDER_MODE_PARTIAL);
    lv_display_set_flush_cb(display, flush);
    finger = lv_indev_create();
    lv_indev_set_type(finger, LV_INDEV_TYPE_POINTER);
    lv_indev_set_read_cb(finger, read_finger);
    counter = NULL;
    clicks = counted = 0;
    style_screen(lv_screen_active());
    return lv_screen_active();
}

static lv_obj_t *place(lv_obj_t *object, int32_t x, int32_t y, int32_t width, int32_t height) {
    lv_obj_set_pos(object, x, y);
    lv_obj_set_size(object, width, height);
    return object;
}

static void place_button(lv_obj_t *screen, int index, int32_t x, int32_t y, int32_t width, int32_t height) {
    lv_obj_t *button = place(add_button(screen, BUTTON_LABELS[index]), x, y, width, height);
    lv_obj_add_event_cb(button, on_click, LV_EVENT_CLICKED, NULL);
}

static lv_obj_t *titled_list(lv_obj_t *screen, int32_t margin, int32_t height) {
    lv_obj_t *title = lv_label_create(screen);
    lv_label_set_text_static(title, TITLE);
    lv_obj_set_pos(title, MARGIN, 12);
    return place(add_list(screen, on_click), margin, LIST_Y, LIST_WIDTH - 2 * margin, height);
}

static lv_obj_t *inventory(lv_obj_t *screen) {
    int32_t top = SCREEN_HEIGHT - MARGIN - BAR_HEIGHT, width = (SCREEN_WIDTH - 3 * MARGIN) / 2;
    for (int index = 0; index < 2; index++) {
        place_button(screen, index, MARGIN + index * (width + MARGIN), top, width, BAR_HEIGHT);
    }
    return titled_list(screen, MARGIN, top - MARGIN - LIST_Y);
}

static void frame(void) {
    if (!SIZE && counter && counted != input.count) {
        counted = input.count;
        lv_label_set_text_fmt(counter, "Speed %u rpm", (unsigned)(1000 + counted));
    }
    lv_timer_handler();
}

#if SIZE

int main(void) {
    lv_obj_t *list = inventory(start());
    for (uint32_t step = 0; step < sizeof LIST_APP / sizeof *LIST_APP; step++) {
        for (input = LIST_APP[step]; lv_tick_get() < input.now_ms; lv_tick_inc(1)) frame();
    }
    /* Two rows and two buttons. */
    require(clicks == 4 && lv_obj_get_scroll_y(list) > LIST_HEIGHT);

    lv_mem_monitor_t heap;
    lv_mem_monitor(&heap);
    report("", "stack", peak_stack());
    report("", "spare-heap", heap.total_size - heap.max_used);
    return 0;
}

#else

/* Frame 0 brings up the screen, which only one scene is about. */
static void play(const scene_t *scene) {
    for (uint32_t number = 0; number < scene->frames || lv_anim_count_running() || lv_indev_get_scroll_obj(finger); number++) {
        require(number < FRAME_LIMIT);
        if (number < scene->frames) input = scene->inputs[number];
        lv_tick_inc(FRAME_MS);
        bytes_sent = 0;
        uint32_t taken = ticks(frame);
        if (number > 0 || scene == &FIRST_FRAME) {
            report(scene->name, "ticks", taken);
            report(scene->name, "bytes", bytes_sent);
        }
    }
}

/* Saves the screen in a file that has the scene's name, and starts LVGL afresh. */
static lv_obj_t *finish(const scene_t *scene) {
    picture_file = create_file(scene->name);
    lv_obj_invalidate(lv_screen_active());
    lv_refr_now(NULL);
    picture_file = 0;
    lv_deinit();
    return start();
}

int main(void) {
    lv_obj_t *screen = start();
    for (int idle = 0; idle < 2; idle++) {
        const scene_t *scene = idle ? &IDLE : &FIRST_FRAME;
        inventory(screen);
        play(scene);
        screen = finish(scene);
    }

    place_button(screen, 0, BUTTON_X, BUTTON_Y, BUTTON_WIDTH, BUTTON_HEIGHT);
    play(&BUTTON);
    require(clicks == 1);
    screen = finish(&BUTTON);

    counter = lv_label_create(screen);
    lv_label_set_text(counter, "Speed 1000 rpm");
    lv_obj_set_pos(counter, COUNTER_X, COUNTER_Y);
    play(&COUNTER);
    require(counted == 9);
    screen = finish(&COUNTER);

    /* The track ends in the middle of the knob, and the whole area takes touches. */
    int32_t slack = (SLIDER_HEIGHT - TRACK_HEIGHT) / 2;
    lv_obj_t *slider = add_slider(screen);
    place(slider, SLIDER_X + KNOB_RADIUS, SLIDER_Y + slack, SLIDER_WIDTH - 2 * KNOB_RADIUS, TRACK_HEIGHT);
    lv_obj_set_ext_click_area(slider, slack);
    lv_slider_set_range(slider, 0, SLIDER_MAX);
    play(&SLIDER);
    require(lv_slider_get_value(slider) > SLIDER_MAX * 9 / 10);
    screen = finish(&SLIDER);

    for (int fling = 0; fling < 2; fling++) {
        const scene_t *scene = fling ? &LIST_FLING : &LIST_DRAG;
        lv_obj_t *list = titled_list(screen, 0, LIST_HEIGHT);
        play(scene);
        require(clicks == 0 && lv_obj_get_scroll_y(list) > (fling ? 2 : 1) * LIST_HEIGHT);
        screen = finish(scene);
    }
    return 0;
}

#endif
