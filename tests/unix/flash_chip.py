"""Under the MicroPython unix port: a block device for littlefs."""

BLOCK = 4096


class Flash:
    """Can keep what a power cut would leave: before each write, and half way through it."""

    def __init__(self, data):
        self.data, self.reads, self.cuts = bytearray(data), 0, None

    def readblocks(self, block, buffer, offset=0):
        self.reads += 1
        start = block * BLOCK + offset
        buffer[:] = memoryview(self.data)[start : start + len(buffer)]

    def writeblocks(self, block, buffer, offset=0):
        start = block * BLOCK + offset
        for length in (len(buffer) // 2, len(buffer)):
            if self.cuts is not None:
                self.cuts.append(bytes(self.data))
            self.data[start : start + length] = buffer[:length]

    def ioctl(self, operation, block):
        if operation == 6:
            self.writeblocks(block, b"\xff" * BLOCK)
        return {4: len(self.data) // BLOCK, 5: BLOCK}.get(operation, 0)
