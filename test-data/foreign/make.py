"""Writes made-up data with the libraries that users write theirs with. Made with OpenCV 4.6, NumPy 1.24 and FFmpeg 5.1."""
import json
import os
import struct
import subprocess
import zlib

import cv2
import numpy as np

# Depth: 1000 + 300 x + y millimetres at 64x48.
ramp = (1000 + 300 * np.arange(64)[None, :] + np.arange(48)[:, None]).astype(np.uint16)
cv2.imwrite("ramp-16.tif", ramp)
# OpenCV does not compress floats, so this one is put together here, with Deflate and the predictor for floats.
planes = ramp.astype(">f4").view(np.uint8).reshape(48, 64, 4).transpose(0, 2, 1).reshape(48, 256)
strip = zlib.compress(np.diff(planes, prepend=np.uint8(0)).tobytes())
tags = {256: 64, 257: 48, 258: 32, 259: 8, 262: 1, 273: 146, 277: 1, 278: 48, 279: len(strip), 317: 3, 339: 3}
with open("ramp-float.tif", "wb") as file:
    entries = b"".join(struct.pack("<HHII", tag, 3, 1, value) for tag, value in tags.items())
    file.write(b"II*\0" + struct.pack("<IH", 8, len(tags)) + entries + bytes(4) + strip)
assert (cv2.imread("ramp-float.tif", cv2.IMREAD_UNCHANGED) == ramp).all()
np.save("ramp-16.npy", ramp[:6, :8])
np.save("ramp-columns.npy", np.asfortranarray(ramp[:6, :8].astype(">f8")))

# A rig that is 0.1 m wide, with focal lengths of 500 and 510 px, and a turn of 0.02 about y.
rig = {
    "K1": np.array([[500.0, 0, 320], [0, 500, 240], [0, 0, 1]]),
    "D1": np.array([[-0.1, 0.02, 0, 0, 0]]),
    "K2": np.array([[510.0, 0, 322], [0, 510, 238], [0, 0, 1]], np.float32),
    "D2": np.array([[-0.2, 0.02, 0, 0, 0]]),
    "R": np.asfortranarray(cv2.Rodrigues(np.array([0, 0.02, 0]))[0]),
    "T": np.array([[-100.0], [0], [0]]),
}
np.savez_compressed("rig.npz", map_x=np.zeros((480, 640), np.float32), extra={"a": 1}, unit="mm", **rig)
np.savez("rig-unnamed.npz", *rig.values())
np.savez("rig-pickled.npz", rig=rig)
for extension in "yml", "xml", "json":
    storage = cv2.FileStorage("rig-base64." + extension, cv2.FILE_STORAGE_WRITE | cv2.FILE_STORAGE_BASE64)
    for key, value in rig.items():
        storage.write(key, value)
    storage.release()


def kinect_camera(location, parameters, translation, width, height):
    return {
        "Location": "CALIBRATION_CameraLocation" + location,
        "Intrinsics": {"ModelParameters": parameters + [0] * (14 - len(parameters))},
        "Rt": {"Rotation": [1, 0, 0, 0, 1, 0, 0, 0, 1], "Translation": translation},
        "SensorWidth": width,
        "SensorHeight": height,
    }


# Azure Kinect's layout: frame n has a wall at 1500 + 100 n mm left of column 260; colour is red left of its middle, else blue.
cameras = [
    kinect_camera("D0", [0.5, 0.5, 0.5, 0.5, -0.3], [0, 0, 0], 1024, 1024),
    kinect_camera("PV0", [0.5, 0.5, 0.45, 0.6], [-0.15, 0, 0], 4096, 3072),
]
with open("calibration.json", "w") as file:
    json.dump({"CalibrationInformation": {"Cameras": cameras}}, file)
subprocess.run(
    "ffmpeg -v error -y -f lavfi -i color=red:s=128x72:r=5:d=0.6,drawbox=x=64:w=64:c=blue:t=fill"
    " -f lavfi -i color=s=320x288:r=5:d=0.6,format=gray16le,geq=lum='lt(X,260)*(1500+100*N)':i=n"
    " -map 0 -map 1 -c:v:0 mjpeg -c:v:1 ffv1 -metadata:s:0 title=COLOR -metadata:s:1 title=DEPTH"
    " -attach calibration.json -metadata:s:t mimetype=application/octet-stream kinect.mkv".split(),
    check=True,
)
os.remove("calibration.json")
