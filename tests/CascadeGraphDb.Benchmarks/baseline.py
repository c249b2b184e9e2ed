#!/usr/bin/python3
"""What analyze is timed against: phi and path lengths by SciPy's sparse LU, written by pandas.

    baseline.py VOTES FANS OUT_DIR

It does less than analyze: no tiers, depths, cascades or activations, and nothing beyond a double's range.
"""
import os
import sys

import numpy
import pandas
from scipy.sparse import csc_matrix, csr_matrix, identity
from scipy.sparse.linalg import splu

ALPHA = 0.5


def read(votes_file, fans_file):
    """The first votes in order of time, and a matrix with a row of friends for each voter."""
    votes = pandas.read_csv(votes_file).sort_values("time", kind="stable").drop_duplicates(["user", "story"])
    voters = pandas.Index(votes.user.unique())
    votes["voter"] = voters.get_indexer(votes.user)
    links = pandas.read_csv(fans_file).drop_duplicates()
    ends = numpy.array([voters.get_indexer(links.fan), voters.get_indexer(links.friend)])
    ends = ends[:, ends.min(axis=0) >= 0]
    return votes, csr_matrix((numpy.ones(ends.shape[1], numpy.int8), tuple(ends)), (len(voters), len(voters)))


def components(story, votes, friends):
    """A row for each seed that reaches each voter. In order of time the system is triangular, so LU adds no entry."""
    voters, times = votes.voter.values, votes.time.values
    among = friends[voters][:, voters].tocoo()
    later = times[among.row] > times[among.col]
    fans, parents = among.row[later], among.col[later]
    members = numpy.union1d(fans, parents)
    if members.size == 0:
        return None
    ends = members.searchsorted(fans), members.searchsorted(parents)
    steps = csc_matrix((numpy.full(fans.size, ALPHA), ends), (members.size, members.size))
    system = splu(identity(members.size, format="csc") - steps, "NATURAL", diag_pivot_thresh=0)

    seeds = numpy.setdiff1d(numpy.arange(members.size), ends[0])
    starts = numpy.asfortranarray(numpy.equal.outer(numpy.arange(members.size), seeds), float)
    phi = system.solve(starts)
    lengths = system.solve(phi - starts)
    reached = phi.nonzero()
    users = votes.user.values[members]
    return pandas.DataFrame(dict(
        storyId=story, userId=users[reached[0]], seedId=users[seeds][reached[1]],
        phi=phi[reached], length=lengths[reached]))


def main(votes_file, fans_file, folder):
    votes, friends = read(votes_file, fans_file)
    table = pandas.concat(components(story, its, friends) for story, its in votes.groupby("story"))
    os.makedirs(folder, exist_ok=True)
    table.to_csv(os.path.join(folder, "phi.csv"), index=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
