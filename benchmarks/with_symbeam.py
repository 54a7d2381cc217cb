"""symbeam's job: solve COUNT beams, and save the plot of each."""

import sys

import matplotlib.pyplot as plt
from beams import loads
from symbeam import beam

for number in range(int(sys.argv[1])):
    line, middle, tip = loads(number)
    model = beam("4*l", x0=0)
    model.add_support(0, "pin")
    model.add_support("3*l", "roller")
    model.add_distributed_load("l", "4*l", f"-{line}*q")
    model.add_point_load("2*l", f"-{middle}*q*l")
    model.add_point_load("4*l", f"-{tip}*q*l")
    model.solve(output=False)
    model.plot()
    plt.savefig(f"beam-{number}.pdf")
    plt.close("all")
