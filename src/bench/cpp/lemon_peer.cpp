// Solves a flow model, as FlowModel.java writes it, by LEMON's network simplex.
// Usage: lemon_peer MODEL FLOWS. Prints "ready", then the seconds of the solve alone.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <vector>

using Graph = lemon::SmartDigraph;

static int64_t next(std::istream& in) {
  int64_t value = 0;
  in.read(reinterpret_cast<char*>(&value), sizeof value);
  return value;
}

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: lemon_peer MODEL FLOWS\n";
    return 2;
  }
  std::ifstream in(argv[1], std::ios::binary);
  const int vertices = static_cast<int>(next(in));
  const int arcs = static_cast<int>(next(in));
  Graph graph;
  graph.reserveNode(vertices);
  graph.reserveArc(arcs);
  Graph::NodeMap<int> supply(graph);
  Graph::ArcMap<int> capacity(graph);
  Graph::ArcMap<int64_t> cost(graph);
  for (int vertex = 0; vertex < vertices; vertex++) {
    const Graph::Node added = graph.addNode();
    supply[added] = static_cast<int>(next(in));
  }
  for (int arc = 0; arc < arcs; arc++) {
    const Graph::Node tail = Graph::nodeFromId(static_cast<int>(next(in)));
    const Graph::Node head = Graph::nodeFromId(static_cast<int>(next(in)));
    const Graph::Arc added = graph.addArc(tail, head);
    capacity[added] = static_cast<int>(next(in));
    cost[added] = next(in);
  }
  if (!in) {
    std::cerr << "cannot read " << argv[1] << "\n";
    return 1;
  }
  lemon::NetworkSimplex<Graph, int, int64_t> simplex(graph);
  simplex.upperMap(capacity).costMap(cost).supplyMap(supply);

  std::cout << "ready" << std::endl;
  const auto started = std::chrono::steady_clock::now();
  if (simplex.run() != simplex.OPTIMAL) {
    std::cerr << "no optimum\n";
    return 1;
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - started;

  std::ofstream out(argv[2], std::ios::binary);
  for (int arc = 0; arc < arcs; arc++) {
    const int64_t flow = simplex.flow(Graph::arcFromId(arc));
    out.write(reinterpret_cast<const char*>(&flow), sizeof flow);
  }
  out.close();
  std::cout << seconds.count() << std::endl;
  // The benchmark reads this process's peak memory before it lets it go.
  std::cin.get();
  return out ? 0 : 1;
}
