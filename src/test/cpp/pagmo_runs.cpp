// Prints the mean milliseconds of a run of pagmo, with Swarmgrid's default settings, over 0.3 s.
// Arguments: nsga2 or moead, the population, the suite, the problem's number, objectives, variables.
#include <chrono>
#include <iostream>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/moead.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <pagmo/problems/dtlz.hpp>
#include <pagmo/problems/wfg.hpp>
#include <pagmo/problems/zdt.hpp>

int main(int, char **args) {
  const std::string name = args[1], suite = args[3];
  const unsigned size = std::stoul(args[2]), number = std::stoul(args[4]);
  const unsigned objectives = std::stoul(args[5]), variables = std::stoul(args[6]);
  const unsigned generations = 25000 / size - 1;
  const pagmo::problem problem =
      suite == "zdt"    ? pagmo::problem(pagmo::zdt(number, variables))
      : suite == "dtlz" ? pagmo::problem(pagmo::dtlz(number, variables, objectives))
                        : pagmo::problem(pagmo::wfg(number, variables, objectives, 2 * (objectives - 1)));

  const auto start = std::chrono::steady_clock::now();
  std::chrono::duration<double, std::milli> spent{};
  unsigned runs = 0;
  while (spent.count() < 300) {
    const pagmo::algorithm algorithm =
        name == "nsga2"
            ? pagmo::algorithm(pagmo::nsga2(generations, 0.9, 20, 1.0 / variables, 20, runs))
            : pagmo::algorithm(pagmo::moead(generations, "grid", "tchebycheff", 20, 0.1, 0.5, 20, 0.9, 2, true, runs));
    algorithm.evolve(pagmo::population(problem, size, runs));
    runs++;
    spent = std::chrono::steady_clock::now() - start;
  }
  std::cout << spent.count() / runs << '\n';
}
