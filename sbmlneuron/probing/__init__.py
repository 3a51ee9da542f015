"""Test a frozen neuron: its answer to single boli and to pairs."""
