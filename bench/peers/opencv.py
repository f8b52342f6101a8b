"""Times an OpenCV matcher. Prints its median milliseconds, and writes its disparities as floats."""

import statistics
import sys
import time

import cv2

left_file, right_file, method, threads, disparities, answer_file = sys.argv[1:]
cv2.setNumThreads(int(threads))
left, right = (cv2.imread(name, cv2.IMREAD_GRAYSCALE) for name in (left_file, right_file))
if method == "bm":
    matcher = cv2.StereoBM_create(numDisparities=int(disparities), blockSize=15)
else:
    matcher = cv2.StereoSGBM_create(
        numDisparities=int(disparities),
        blockSize=5,
        P1=200,
        P2=800,
        disp12MaxDiff=1,
        uniquenessRatio=10,
        mode=cv2.STEREO_SGBM_MODE_SGBM_3WAY,
    )
matcher.setSpeckleWindowSize(100)
matcher.setSpeckleRange(32 if method == "bm" else 2)

seconds = []
for _ in range(60):
    start = time.perf_counter()
    sixteenths = matcher.compute(left, right)
    seconds.append(time.perf_counter() - start)
(sixteenths / 16).astype("=f4").tofile(answer_file)
print(1000 * statistics.median(seconds))
