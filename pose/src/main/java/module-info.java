/** A person model for vision: MediaPipe Pose on TensorFlow Lite. It is found as a service, and exports nothing. */
module org.voxtouch.pose {
    requires org.voxtouch.vision;
    requires org.bytedeco.tensorflowlite;

    provides org.voxtouch.vision.person.PersonModel.Provider with
            org.voxtouch.pose.PoseProvider;
}
