"""The sizes and neutral colours of every picture."""

INK, MUTED, GRID, PAPER = "#1c1c1c", "#6f6f6f", "#e9e9e9", "#ffffff"
FONT = "DejaVu Sans"
SMALL, MEDIUM, FONT_SIZE, LARGE = 12, 13, 14, 15  # letters, in pixels
LINE_SPACING = 1.3  # from one line of a label to the next, in font sizes
WIDTH, HEIGHT = 900, 380  # of a picture, in screen pixels
SHARPNESS = 1.5  # image pixels to the screen pixel

# Every picture is drawn with the same few pens. Their widths, and the dots' radii, are in pixels.
HAIRLINE, THIN, REGULAR, THICK, HEAVY, BAND = 0.8, 1.2, 1.6, 2.2, 3, 5
SPECK, SMALL_DOT, DOT, LARGE_DOT = 2.2, 3.5, 4.5, 5.5

# The pixels round a chart, for its ticks, axis labels and title.
MARGIN_LEFT, MARGIN_RIGHT, MARGIN_BELOW = 58, 14, 44
BARE_MARGIN = 10  # on a side that has no labels
TITLE_HEIGHT = 26
SKETCH_MARGIN = 2
