"""The paper that the built-in neurons come from."""

CITATION = (
    "J. Fil, N. Dalchau and D. Chu, Programming molecular systems to emulate a learning spiking neuron, "
    "ACS Synthetic Biology (2022), doi:10.1021/acssynbio.1c00625"
)
