"""This package takes the steps of a run again: from a saved trace, or under another algorithm.

`bootperc.trace` describes the JSON format, writes it, and calls these modules to read it:

    saved_trace     checks a trace and replays it
    trace_fields    reads the JSON and checks the type of each field
    trace_limits    refuses a trace that would be too large
    stretch         describes many steps of one kind in a few numbers, and takes them
    claims          refuses stretches that have more steps than any run can have
    budget          refuses stretches that would take too long to replay
    rehearsal       skips quickly through stretches, so that the budget can look ahead

Two more modules each make a new run out of another. `other_algorithm` takes the same kinds of step
under a new algorithm, and `placeholder` makes a stand-in for a trace that has not been replayed.
"""
