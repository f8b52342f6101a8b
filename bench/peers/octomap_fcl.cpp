// Times OctoMap and FCL at their quickest: no rays, lazy updates, and a collision that stops at its first contact.
// Prints the median milliseconds of a rebuild, of all spheres and of all boxes, then the count of occupied cells.
// Writes 1 or 0 as a float for each sphere, then for each box.

#include <fcl/fcl.h>
#include <octomap/octomap.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <vector>

static std::vector<octomap::point3d> readPoints(const char* name) {
    std::ifstream file(name, std::ios::binary);
    std::vector<octomap::point3d> points;
    for (float xyz[3]; file.read(reinterpret_cast<char*>(xyz), sizeof xyz);) {
        points.emplace_back(xyz[0], xyz[1], xyz[2]);
    }
    return points;
}

template <class Work> static double medianMillis(Work work) {
    std::vector<double> millis(41);
    for (double& time : millis) {
        auto start = std::chrono::steady_clock::now();
        work();
        time = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
    }
    std::sort(millis.begin(), millis.end());
    return millis[millis.size() / 2];
}

int main(int count, char** arguments) {
    if (count != 7) {
        std::cerr << "Usage: octomap_fcl POINTS PROBES CELL RADIUS SIDE ANSWERS\n";
        return 2;
    }
    auto points = readPoints(arguments[1]);
    auto probes = readPoints(arguments[2]);
    double radius = std::stod(arguments[4]);
    double side = std::stod(arguments[5]);

    auto tree = std::make_shared<octomap::OcTree>(std::stod(arguments[3]));
    std::cout << medianMillis([&] {
        tree->clear();
        for (const auto& point : points) {
            tree->updateNode(point, true, true);
        }
        tree->updateInnerOccupancy();
    }) << ' ';
    size_t cells = tree->getNumLeafNodes();

    fcl::OcTreed avatar(tree);
    fcl::Sphered sphere(radius);
    fcl::Boxd box(side, side, side);
    std::ofstream file(arguments[6], std::ios::binary);
    for (fcl::CollisionGeometryd* shape : std::initializer_list<fcl::CollisionGeometryd*>{&sphere, &box}) {
        std::vector<float> answers(probes.size());
        fcl::CollisionRequestd request;
        fcl::CollisionResultd result;
        const fcl::Transform3d origin = fcl::Transform3d::Identity();
        fcl::Transform3d pose = origin;
        std::cout << medianMillis([&] {
            for (size_t i = 0; i < probes.size(); i++) {
                pose.translation() << probes[i].x(), probes[i].y(), probes[i].z();
                result.clear();
                answers[i] = fcl::collide(&avatar, origin, shape, pose, request, result) > 0;
            }
        }) << ' ';
        file.write(reinterpret_cast<char*>(answers.data()), answers.size() * sizeof(float));
    }
    std::cout << cells << '\n';
}
