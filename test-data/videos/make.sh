#!/bin/sh
# Frame n of each video has the grey level 5n, but for a white block at the top left. Made with FFmpeg 5.1.
set -eu
film() {
  ffmpeg -v error -f lavfi -i "color=s=64x32:r=30:d=1.5,format=gray,geq=lum='if(lt(X,8)*lt(Y,8),255,5*N)'" \
    -pix_fmt yuv420p -c:v libx264 -crf 8 -g 15 -bf 2 -sc_threshold 0 -b_strategy 0 -fps_mode passthrough "$@"
}
film count.mkv
film count.avi
film count.h264
film count.ts
film -vf "select='gte(n,5)*not(between(n,20,25))'" late-with-gap.mkv
film plain.mp4
ffmpeg -v error -i plain.mp4 -c copy -metadata:s:v rotate=90 turned.mp4
rm plain.mp4
