"""Scrolls a text with luma.led_matrix, through Python's spidev to the benchmark's stand-in device.

Usage: luma_scroll.py MODULES SPEED_HZ FRAMES_A_SECOND SECONDS TEXT. Prints a frame's CPU ms every SECONDS.
"""
import itertools
import os
import struct
import sys
import time

from luma.core import legacy
from luma.core.interface.serial import noop, spi
from luma.core.legacy.font import LCD_FONT, proportional
from luma.core.render import canvas
from luma.core.virtual import viewport
from luma.led_matrix.device import max7219


def cpu_ms():
    """Without the time that the stand-in spins to be as slow as the wire."""
    with open(os.environ["WIRE_COUNTERS"], "rb") as counters:
        spin_ns = struct.unpack("4q", counters.read())[3]
    return time.process_time() * 1e3 - spin_ns / 1e6


modules, speed_hz, rate, seconds = map(int, sys.argv[1:5])
text, font = sys.argv[5], proportional(LCD_FONT)
device = max7219(spi(gpio=noop(), bus_speed_hz=speed_hz), cascaded=modules, block_orientation=-90)
strip = viewport(device, width=legacy.textsize(text, font)[0] + device.width, height=8)
with canvas(strip) as draw:
    legacy.text(draw, (0, 0), text, fill="white", font=font)

frames, started, before = rate * seconds, time.monotonic(), cpu_ms()
for frame in itertools.count(1):
    strip.set_position((frame % (strip.width - device.width), 0))
    time.sleep(max(0, started + frame / rate - time.monotonic()))
    if frame % frames == 0:
        print((cpu_ms() - before) / frames, flush=True)
        before = cpu_ms()
