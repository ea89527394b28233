"""The paper behind each algorithm, for its help panel."""

PAPERS = {
    "abundances": "Heinz and Chang, Fully Constrained Least Squares Linear Spectral Mixture "
    "Analysis Method for Material Quantification in Hyperspectral Imagery (2001)",
    "detect": "Manolakis, Marden and Shaw, Hyperspectral Image Processing for Automatic Target "
    "Detection Applications (2003)",
    "distributedlms": "Khoshshokhan, Rajabi and Zayyani, Distributed Unmixing of Hyperspectral "
    "Data with Sparsity Constraint (2017)",
    "hapke": "Hapke, Bidirectional Reflectance Spectroscopy: 1. Theory (1981)",
    "hysime": "Bioucas-Dias and Nascimento, Hyperspectral Subspace Identification (2008)",
    "kerneladmm": "Ammanouil, Ferrari and Richard, Unsupervised Neighbor Dependent Nonlinear "
    "Unmixing (2016)",
    "mesma": "Roberts et al., Mapping Chaparral in the Santa Monica Mountains Using Multiple "
    "Endmember Spectral Mixture Models (1998)",
    "mnf": "Green, Berman, Switzer and Craig, A Transformation for Ordering Multispectral Data in "
    "Terms of Image Quality with Implications for Noise Removal (1988)",
    "rasu": "Zhang et al., Hybrid Unmixing Based on Adaptive Region Segmentation for Hyperspectral "
    "Imagery (2018)",
    "regression": "Okujeni, van der Linden, Tits, Somers and Hostert, Support Vector Regression "
    "and Synthetically Mixed Training Data for Quantifying Urban Land Cover (2013)",
    "seminmfgbm": "Yokoya, Chanussot and Iwasaki, Nonlinear Unmixing of Hyperspectral Data Using "
    "Semi-Nonnegative Matrix Factorization (2014)",
    "sparse": "Iordache, Bioucas-Dias and Plaza, Sparse Unmixing of Hyperspectral Data (2011); "
    "Collaborative Sparse Regression for Hyperspectral Unmixing (2014)",
    "sparsegnmf": "Rajabi and Ghassemian, Sparsity Constrained Graph Regularized NMF for Spectral "
    "Unmixing of Hyperspectral Data (2015)",
    "vca": "Nascimento and Bioucas-Dias, Vertex Component Analysis: A Fast Algorithm to Unmix "
    "Hyperspectral Data (2005)",
}
