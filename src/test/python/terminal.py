"""Types into a command on a terminal of its own, and waits for what each key should bring."""

import os
import pty
import re
import select
import sys

UP, TAB, CTRL_C, CTRL_D = "\x1bOA", "\t", "\x03", "\x04"
PROMPT = r".*swarmgrid> "

STEPS = [
    ("", PROMPT),
    ("SELECT 1000 + count(*) FROM frie" + TAB, "friedman"),
    ("WHERE chi" + TAB, "chi_squared"),
    ("!= -1 AND\r", "> "),
    ("indicator = 'hv' AND '\\'' <> ';';\r", "1001" + PROMPT),
    (UP + "\r", "1001" + PROMPT),
    ("SELECT 'dropped", "dropped"),
    (CTRL_C, PROMPT),
    ("SELECT 2000 + id FROM range(0, 1000000000, 1, 100000);\r", "2001"),
    (CTRL_C, "was stopped" + PROMPT),
    ("SELECT nothing FROM grid;\r", "error: the query, line 1" + PROMPT),
    ("SELECT 3000 + 1;\r", "3001" + PROMPT),
    (CTRL_D, ""),
]

child, terminal = pty.fork()
if child == 0:
    os.execv(sys.argv[1], sys.argv[1:])
for keys, wanted in STEPS:
    os.write(terminal, keys.encode())
    shown = ""
    while not re.search(wanted, shown[-100_000:], re.DOTALL):
        assert select.select([terminal], [], [], 90)[0], (keys, shown[-2000:])
        shown += os.read(terminal, 1 << 16).decode(errors="replace")
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
