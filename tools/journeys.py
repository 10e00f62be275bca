"""Key scripts for what inspectors do. The tests and the manual's pictures both use them."""

from tools.compile_firmware import ROOT

SCREENS = ROOT / "tests" / "ui" / "screens"
STEEL = "1 1 12# 96# 15# 300#"
JOURNEYS = {
    "first-check": f"{STEEL} B B B B C 1 20#",
    "tape-reading": "1 2 6#6# 1A4 # 12A 6*1*2 # D 45000 # 1 DD 3*8 #",
    "backing-out": "1 1 12#99 C 6# 15# C C C C C C C C C C",
    "refusal": "1 1 12#95# # C6# 250# # CCC 180# 9# B # 18#",
    "more-inputs": f"{STEEL} D 1 2 2 700# 3 2 BBBBB 1 15B15 # #",
    "angle-and-pipe": "1 5 4#4# B 1 2 6# 10# # 1 4 4# 1 10# 30#",
    "wood": "2 1 6#6# 1 2 10# 15# D 1 BBBB 1 2 BBB 1 1# # B",
    "glulam": "2 2 9# 5*1A8# 2 14# 30#",
    "frp": "3 1 3#1A4# 5# D 8000#",
    "frp-bending": "3 B 2 B 2 DD 3*35# 2# D 1 BBBBBBB 1 *05# # # CC A 1 B 2 C # # 6#",
    "measured": "1 BB 2 1 8# 8# 1A2# 5A16# 12# 150#",
    "inspection": "4 1 1 8# 8# # # # 1 14# 105# D 1 B 1 1A8# 2 3A8# B 1 1 2 12# # B C * 3 # 2",
    "rusted-base": "1 1 8# 31# 18# 100# D 1 B 1 1A8# B 1 1 2 12# # B B",
    "remedies": "1 1 8# 31# 18# 120# 3 # 2",
    "size": "1 1 D 15# 300# 2",
    "maxlen": f"{STEEL} D 2 1 #",
    "table": f"{STEEL} D 2 3 2 40# 3 10# # B",
    "log": f"{STEEL} * 1 30# D 3 2BB7 # 7BBB8BB7BBBB8B # # 5 D C A #",
    "settings": "6 1 2 C 1 1 12#96# 4*5# 1334# # 6 B 2 202612201430# C C * # 5 D",
    "self-test": "6 B 3 123A456B 789C*0#D 1",
    "sleep": "1 1 12#96# 1 31s 300s 5 5",
}
