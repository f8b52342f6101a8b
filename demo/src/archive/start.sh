#!/bin/sh
# For a double click: goes live if there are two cameras, and otherwise shows the demo. The rig is kept in this folder.
cd -- "$(dirname -- "$0")" || exit 1
command=demo
! bin/voxtouch cameras 2>/dev/null | grep -q '^1 ' || command=live
# A file manager gives no terminal, so what is said is kept too.
bin/voxtouch $command "$@" 2>&1 | tee voxtouch.log
